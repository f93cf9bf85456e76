package org.pcenter.table;

import org.jspecify.annotations.Nullable;

/** The rows of a file, one at a time. */
interface Rows {
  /** The separator of a file whose cells are not separated text, so that no row is too short. */
  char NONE = 0;

  /** The next row, or null at the end. */
  @Nullable Row next();

  default char separator() {
    return NONE;
  }

  /** How the rows were found, for the description of the input. */
  String kind();
}
