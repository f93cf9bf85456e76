package org.pcenter.cli;

import java.util.stream.Stream;

/**
 * Five places on a line, at 0, 2, 4, 10 and 14, whose answers can be worked out by hand. The least
 * radius is 10 with one site, 4 with two, 2 with three or four, and 0 with five.
 */
final class Street {
  static final String CSV =
      """
      id,x,y,demand,risk
      a,0,0,3,1
      b,2,0,3,1
      c,4,0,3,1
      d,10,0,1,1
      e,14,0,1,9
      """;

  private Street() {}

  /** Runs a command on the street, which is given as standard input. */
  static Outcome run(String command, Object... flags) {
    return Outcome.withInput(
        CSV, Stream.concat(Stream.of(command, "-"), Stream.of(flags)).toArray());
  }
}
