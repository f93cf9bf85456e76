package org.pcenter.format.draft;

/**
 * A column of numbers that no reader took, and that could be an amount. The figures are those of
 * its first rows.
 *
 * @param name its heading, in quotes
 */
public record UnusedColumn(String name, Looks looks, double least, double mean, double most) {
  /** What its heading suggests. */
  public enum Looks {
    /** It has the word capacity among others. */
    CAPACITY,
    /** It counts beds, seats or the like. */
    ROOM,
    /** It counts people, calls or the like. */
    HEAD_COUNT,
    /** Its words are unknown. */
    UNKNOWN
  }
}
