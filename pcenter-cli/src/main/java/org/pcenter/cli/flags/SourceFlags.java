package org.pcenter.cli.flags;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.cli.terminal.Terminal;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.read.Input;
import org.pcenter.read.InstanceReader;
import org.pcenter.read.ReadOptions;
import org.pcenter.roads.RoadTrips;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Where the places and their costs come from: the input, the files beside it, and a street map. */
public final class SourceFlags {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "Points, travel costs, a network or a benchmark file; - for standard input.")
  private Path file = Path.of(STANDARD_INPUT);

  @Mixin private final ReadFlags reading = new ReadFlags();
  @Mixin private final RoadFlags roads = new RoadFlags();

  @Mixin(name = "ungrouped")
  private final UnitFlag unit = new UnitFlag();

  private Optional<RoadTrips> trips = Optional.empty();

  /** The options that the reading flags give. */
  public ReadOptions.Builder options() {
    return reading.options();
  }

  /** Reads the input, routes it if there is a map, and says how. */
  public Instance read(Terminal terminal, ReadOptions options) {
    if (Stream.concat(Stream.of(file), reading.files()).filter(SourceFlags::isStandardInput).count()
        > 1) {
      throw new InputException(
          "- is given twice, but standard input holds one file; name the other");
    }
    roads.check();
    terminal.status("Reading ...");
    Input input =
        isStandardInput(file)
            ? InstanceReader.read(terminal.in(), title(), options)
            : InstanceReader.read(file, options);
    tell(terminal, roads.describe(input), input.warnings());
    trips = roads.route(input.instance(), reading, terminal);
    if (trips.isEmpty()) {
      return unit.applyTo(input.instance(), reading.rounds(), terminal);
    }
    RoadTrips routed = trips.get();
    tell(terminal, routed.description(), routed.warnings());
    routed.cache().ifPresent(folder -> terminal.note("The map is cached in " + folder));
    return unit.applyTo(routed.instance(), false, terminal);
  }

  private static void tell(Terminal terminal, String description, List<String> warnings) {
    terminal.note(description);
    warnings.forEach(warning -> terminal.note("Warning: " + warning));
  }

  void routeWith(int threads) {
    roads.routeWith(threads);
  }

  Optional<RoadTrips> trips() {
    return trips;
  }

  boolean givesCapacities() {
    return reading.givesCapacities();
  }

  /** What to call the input. */
  String title() {
    return isStandardInput(file) ? "standard input" : String.valueOf(file.getFileName());
  }

  /** The files that these flags may read, the input first. */
  public List<Path> files() {
    return Stream.of(Stream.of(file), reading.files(), roads.files())
        .flatMap(files -> files.map(SourceFlags::onDisk))
        .toList();
  }

  /** The path itself, or for "-" the name that Unix gives standard input. */
  public static Path onDisk(Path file) {
    return isStandardInput(file) ? Path.of("/dev/stdin") : file;
  }

  private static boolean isStandardInput(Path file) {
    return file.toString().equals(STANDARD_INPUT);
  }
}
