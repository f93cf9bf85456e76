package org.pcenter.read;

import java.util.List;
import org.pcenter.model.Instance;

/** An instance as it was read. Immutable. */
public final class Input {
  private final Instance instance;
  private final String description;
  private final List<String> warnings;

  Input(Instance instance, String description, List<String> warnings) {
    this.instance = instance;
    this.description = description;
    this.warnings = List.copyOf(warnings);
  }

  /** The instance. It has a p only if the file or the options gave one. */
  public Instance instance() {
    return instance;
  }

  /** One line that says how the input was read: format, counts, columns, direction and unit. */
  public String description() {
    return description;
  }

  /** What looked wrong in the data, without being an error. */
  public List<String> warnings() {
    return warnings;
  }
}
