package org.pcenter.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** The clients or the sites, as a choice among the places of a network or a table of costs. */
final class Selection {
  final Side side;

  /** The index of each among all the places. */
  final int[] indices;

  Selection(Side side, int[] indices) {
    this.side = side;
    this.indices = indices;
  }

  static Selection all(Side side) {
    int[] indices = new int[side.size()];
    Arrays.setAll(indices, i -> i);
    return new Selection(side, indices);
  }

  /** The places that a table lists, in its order, with what it says of them. */
  static Selection of(Side all, Join join, Set<Amount> wanted) {
    return new Selection(
        join.table.enrich(all.select(join.places), join.rows, wanted), join.places);
  }

  static String describe(Flag file, PlaceTable table) {
    return file.name().toLowerCase(Locale.ROOT)
        + " from "
        + table.source().name()
        + " ("
        + table.describe()
        + ")";
  }
}
