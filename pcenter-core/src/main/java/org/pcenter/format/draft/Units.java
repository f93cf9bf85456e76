package org.pcenter.format.draft;

/** The symbols of the units that files name. */
public final class Units {
  private Units() {}

  /** The symbol for a word in lower case, or "". */
  public static String named(String word) {
    return switch (word) {
      case "s", "sec", "secs", "seconds" -> "s";
      case "min", "mins", "minutes" -> "min";
      case "h", "hours" -> "h";
      case "m", "meters", "metres" -> "m";
      case "km", "kilometers", "kilometres" -> "km";
      case "mi", "miles" -> "mi";
      case "ft", "feet" -> "ft";
      default -> "";
    };
  }
}
