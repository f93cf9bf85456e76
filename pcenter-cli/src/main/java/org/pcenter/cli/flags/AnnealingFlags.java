package org.pcenter.cli.flags;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.InputException;
import org.pcenter.solve.AnnealingOptions;
import picocli.CommandLine.Option;

/** The parameters of the paper's annealing. */
public final class AnnealingFlags {
  @Option(
      names = "--move",
      paramLabel = "simple|complex",
      description =
          "For --algorithm anneal, the move. Default: simple up to p = 10, and complex above.")
  private AnnealingOptions.@Nullable Move move;

  @Option(
      names = "--stall",
      paramLabel = "SHARE",
      description = "The complex move waits SHARE times p steps at one radius. Default: 0.25.")
  private @Nullable Double stall;

  @Option(
      names = "--cooling",
      paramLabel = "NAME",
      description = "How it cools: lundy-mees (the default) or geometric.")
  private @Nullable String cooling;

  @Option(
      names = "--start-acceptance",
      paramLabel = "P",
      description = "The first chance of taking the largest rise. Default: 0.95.")
  private @Nullable Double startAcceptance;

  @Option(
      names = "--final-acceptance",
      paramLabel = "P",
      description = "The last chance of taking the mean rise. Default: 0.01.")
  private @Nullable Double finalAcceptance;

  @Option(
      names = "--start-temperature",
      paramLabel = "T",
      description = "In place of --start-acceptance.")
  private @Nullable Double startTemperature;

  @Option(
      names = "--final-temperature",
      paramLabel = "T",
      description = "In place of --final-acceptance.")
  private @Nullable Double finalTemperature;

  @Option(
      names = "--calibration-steps",
      paramLabel = "N",
      description = "The length of the random walk that measures the rises.")
  private @Nullable Long calibrationSteps;

  private final AnnealingOptions.Builder options = AnnealingOptions.builder();

  public void traceTo(AnnealingOptions.Trace trace) {
    options.trace(trace);
  }

  public AnnealingOptions options() {
    Optional.ofNullable(move).ifPresent(options::move);
    Optional.ofNullable(stall).ifPresent(options::stall);
    Optional.ofNullable(cooling).map(AnnealingFlags::cooling).ifPresent(options::cooling);
    Optional.ofNullable(startAcceptance).ifPresent(options::startAcceptance);
    Optional.ofNullable(finalAcceptance).ifPresent(options::finalAcceptance);
    Optional.ofNullable(startTemperature).ifPresent(options::startTemperature);
    Optional.ofNullable(finalTemperature).ifPresent(options::finalTemperature);
    Optional.ofNullable(calibrationSteps).ifPresent(options::calibrationSteps);
    return options.build();
  }

  private static AnnealingOptions.Cooling cooling(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "lundy-mees" -> AnnealingOptions.Cooling.LUNDY_MEES;
      case "geometric" -> AnnealingOptions.Cooling.GEOMETRIC;
      default ->
          throw new InputException("--cooling is '" + name + "'; give lundy-mees or geometric");
    };
  }
}
