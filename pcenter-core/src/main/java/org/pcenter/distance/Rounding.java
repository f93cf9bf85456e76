package org.pcenter.distance;

/** How a computed distance is rounded. */
public enum Rounding {
  /** Not at all. */
  NONE,
  /** To the nearest whole number, halves up. */
  NEAREST,
  /** Down to a whole number. */
  FLOOR,
  /** Up to a whole number. */
  CEIL;

  /** Rounds one distance. */
  public double apply(double distance) {
    if (this == NONE) {
      return distance;
    }
    return this == CEIL
        ? Math.ceil(distance)
        : Math.floor(this == NEAREST ? distance + 0.5 : distance);
  }
}
