package org.pcenter.cli.flags;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.Instance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to ask of one plan: how many sites it has, and its objective. */
public final class GoalFlags {
  @Option(names = "-p", paramLabel = "N", description = "Sites to open; overrides the file's own.")
  private @Nullable Integer p;

  @Mixin(name = "ungrouped")
  private final ObjectiveFlags objective = new ObjectiveFlags();

  public OptionalInt p() {
    return p == null ? OptionalInt.empty() : OptionalInt.of(p);
  }

  /** The p for a reader to put in place of the file's own. Any will do where it is not used. */
  public OptionalInt pToRead() {
    return objective.asksFewestSites(p != null) ? OptionalInt.of(1) : p();
  }

  /** Sets as much of the goal as the flags give. */
  public Instance.Builder applyTo(Instance.Builder question) {
    p().ifPresent(question::p);
    return objective.applyTo(question, p != null);
  }
}
