package org.pcenter.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** Checks demands, capacities and weights. */
final class Amounts {
  /** A double holds every decimal of this many digits, so loads up to the total stay exact. */
  private static final int DIGITS = 15;

  private Amounts() {}

  /** Refuses a wrong count, a negative value, NaN, and infinity unless that is allowed. */
  static void check(String what, double[] values, Places places, boolean mayBeInfinite) {
    if (values.length != places.size()) {
      throw new InputException(
          values.length + " " + what + " values were given for " + places.size() + " places");
    }
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= 0) || (!mayBeInfinite && values[i] > 1e100)) {
        throw new InputException(
            "the "
                + what
                + " of '"
                + places.id(i)
                + "' is "
                + values[i]
                + "; it must be a number from 0 to 1e100");
      }
    }
  }

  /** The decimal places that count: those within the first 15 digits of the total demand. */
  static int decimals(double[] demands) {
    double total = Arrays.stream(demands).sum();
    return total == 0 ? 0 : DIGITS - 1 - (int) Math.floor(Math.log10(total));
  }

  /** Drops the later digits. Doing so to demands and capacities alike rules out no plan. */
  static double[] truncate(double[] values, int decimals) {
    return Arrays.stream(values)
        .map(
            value ->
                Double.isInfinite(value) || (decimals >= 0 && value == Math.rint(value))
                    ? Math.abs(value)
                    : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.DOWN).doubleValue())
        .toArray();
  }
}
