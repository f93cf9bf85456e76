package org.pcenter.cli.flags;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.cli.terminal.Terminal;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.output.SavedResult;
import org.pcenter.read.Input;
import org.pcenter.read.InstanceReader;
import org.pcenter.read.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input, and the rules that a plan for it must follow. */
public final class InputFlags {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "Points, travel costs, a network or a benchmark file; - for standard input.")
  private Path file = Path.of(STANDARD_INPUT);

  @Mixin(name = "ungrouped")
  private final RuleFlags rules = new RuleFlags();

  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      description = "Minimise the largest weight times distance.")
  private @Nullable String weightColumn;

  @Option(names = "--uncapacitated", description = "Ignore capacities.")
  private boolean uncapacitated;

  @Mixin private final ReadFlags reading = new ReadFlags();

  private String unit = "";
  private SavedResult.Rules defaults = SavedResult.Rules.NONE;

  /** Takes each rule that no flag gives from a saved result. */
  public void defaultTo(SavedResult.Rules saved) {
    defaults = saved;
  }

  /** Reads the input, says how it was read, and applies the rules and the goal. */
  public Instance read(Terminal terminal, GoalFlags goal) {
    return goal.applyTo(read(terminal, goal.pToRead()), this).build();
  }

  /** The same without a goal. A given p replaces the file's own. */
  public Instance.Builder read(Terminal terminal, OptionalInt p) {
    if (Stream.concat(Stream.of(file), reading.files()).filter(InputFlags::isStandardInput).count()
        > 1) {
      throw new InputException(
          "- is given twice, but standard input holds one file; name the other");
    }
    ReadOptions.Builder options = reading.options();
    options.uncapacitated(uncapacitated);
    Optional.ofNullable(weightColumn()).ifPresent(options::weightColumn);
    // A p that only stands in for the real one may be less than the sites that a column fixes.
    if (!rules.markFixed(options)) {
      p.ifPresent(options::p);
    }
    terminal.status("Reading ...");
    Input input =
        isStandardInput(file)
            ? InstanceReader.read(terminal.in(), title(), options.build())
            : InstanceReader.read(file, options.build());
    terminal.note(input.description());
    input.warnings().forEach(warning -> terminal.note("Warning: " + warning));
    unit = input.instance().unit();
    Instance.Builder question = input.instance().toBuilder();
    if (defaults.uncapacitated()
        && input.instance().isCapacitated()
        && !reading.givesCapacities()) {
      terminal.note("The result was made without capacities, so they are ignored.");
      question.uncapacitated();
    }
    p.ifPresent(question::p);
    return rules.applyTo(question, input.instance(), defaults);
  }

  /** How many sites stay open, once the input is read. */
  int fixedCount() {
    return rules.fixedCount();
  }

  /** The symbol of the unit that is shown, or "", once the input is read. */
  String unit() {
    return unit;
  }

  /** The other half of a comparison. */
  public Instance withoutCapacities(Instance instance) {
    if (uncapacitated) {
      throw new InputException(
          "--compare needs the capacities that --uncapacitated drops; give one of them");
    }
    if (!instance.isCapacitated()) {
      throw new InputException(
          "--compare needs capacities, and this input has none; add --capacities FILE or --capacity N");
    }
    return instance.toBuilder().uncapacitated().build();
  }

  public @Nullable String weightColumn() {
    return weightColumn == null ? defaults.weightColumn() : weightColumn;
  }

  /** What to call the input. */
  public String title() {
    return isStandardInput(file) ? "standard input" : String.valueOf(file.getFileName());
  }

  /** The files that these flags may read. */
  public List<Path> files() {
    return Stream.of(Stream.of(file), reading.files(), rules.files())
        .flatMap(files -> files.map(InputFlags::onDisk))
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
