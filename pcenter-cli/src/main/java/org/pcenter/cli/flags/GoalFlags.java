package org.pcenter.cli.flags;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import picocli.CommandLine.Option;

/** What to ask: the least radius for p sites, or the fewest sites for a radius. */
public final class GoalFlags {
  @Option(names = "-p", paramLabel = "N", description = "Sites to open; overrides the file's own.")
  private @Nullable Integer p;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "In place of -p: find the fewest sites that serve everyone within R.")
  private @Nullable Double radius;

  public boolean hasRadius() {
    return radius != null;
  }

  public OptionalInt p() {
    return p == null ? OptionalInt.empty() : OptionalInt.of(p);
  }

  /** Sets the goal, if a flag gives one. */
  public Instance.Builder applyTo(Instance.Builder question) {
    if (p != null && radius != null) {
      throw new InputException("-p and --radius ask different questions; give one of them");
    }
    if (p != null) {
      question.p(p);
    } else if (radius != null) {
      question.radius(radius);
    }
    return question;
  }
}
