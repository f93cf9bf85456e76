package org.pcenter.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The tidied cells of one row. */
final class Row {
  final long line;
  final String[] cells;

  /** The cells that the file itself marks as numbers, whose point is always a decimal point. */
  final @Nullable BitSet typed;

  Row(long line, String[] cells, @Nullable BitSet typed) {
    this.line = line;
    this.cells = cells;
    this.typed = typed;
  }

  String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  /** The index of the first cell that is not empty. */
  int start() {
    int start = 0;
    while (start < cells.length && cells[start].isEmpty()) {
      start++;
    }
    return start;
  }

  /** The index after the last cell that is not empty. */
  int end() {
    int end = cells.length;
    while (end > 0 && cells[end - 1].isEmpty()) {
      end--;
    }
    return end;
  }
}
