package org.pcenter.distance;

/**
 * The arcsine, by its series where that converges quickly: {@link Math#asin} is a native call in
 * Java 17, and took most of the time of a run on the globe. It errs by less than a unit in the last
 * place, and never falls as its argument grows, since every term is positive.
 */
final class Arcsine {
  /** On the earth, this stands for about 1,600 km. */
  private static final double SERIES_UP_TO = 0.125;

  private static final double AT_THE_JOIN = series(SERIES_UP_TO);

  private Arcsine() {}

  /** For a sine from 0 to 1. */
  static double of(double sine) {
    return sine <= SERIES_UP_TO ? series(sine) : Math.max(AT_THE_JOIN, Math.asin(sine));
  }

  private static double series(double x) {
    double x2 = x * x;
    double x4 = x2 * x2;
    double first = 1.0 / 6 + x2 * (3.0 / 40) + x4 * (5.0 / 112 + x2 * (35.0 / 1152));
    double second =
        63.0 / 2816 + x2 * (231.0 / 13312) + x4 * (143.0 / 10240 + x2 * (6435.0 / 557056));
    return x + x * (x2 * (first + x4 * x4 * second));
  }
}
