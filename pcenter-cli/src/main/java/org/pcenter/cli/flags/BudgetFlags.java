package org.pcenter.cli.flags;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.InputException;
import org.pcenter.solve.Options;
import picocli.CommandLine.Option;

/** What any search may use: time, cores and a seed. */
public final class BudgetFlags {
  private static final double DEFAULT_SECONDS = 10;
  private static final double MOST_SECONDS = 1e9;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "For the whole command. Default: 10, but an algorithm with an end of its own runs to it.")
  private @Nullable Double timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 1.")
  private long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  /** The options that the flags give. The time limit is as it was typed. */
  public Options.Builder options() {
    Options.Builder options = Options.builder().seed(seed);
    if (timeLimit != null) {
      if (!(timeLimit >= 0)) {
        throw new InputException("--time-limit is " + timeLimit + "; give 0 or more seconds");
      }
      options.timeLimit(duration(timeLimit));
    }
    return threads == null ? options : options.threads(threads);
  }

  /** The time for the whole command; infinite where it is left to the algorithm. */
  public double seconds(boolean limitedByDefault) {
    if (timeLimit != null) {
      return Math.min(timeLimit, MOST_SECONDS);
    }
    return limitedByDefault ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY;
  }

  public static Duration duration(double seconds) {
    return Duration.ofNanos((long) (Math.min(seconds, MOST_SECONDS) * 1e9));
  }
}
