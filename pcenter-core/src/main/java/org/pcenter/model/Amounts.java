package org.pcenter.model;

import java.math.RoundingMode;
import java.util.Arrays;
import org.pcenter.number.AsWritten;

/** Checks demands, capacities and weights, and keeps the digits of them that add up exactly. */
final class Amounts {
  /** A capacity must be this many digits longer than what is dropped from a demand that fits it. */
  private static final int SPARE_DIGITS = 6;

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
    return total == 0 ? 0 : AsWritten.DIGITS - 1 - (int) Math.floor(Math.log10(total));
  }

  /** Rounds away the later digits. */
  static double[] toDecimals(double[] values, int decimals, RoundingMode rounding) {
    return Arrays.stream(values)
        .map(
            value ->
                Double.isInfinite(value) || (decimals >= 0 && value == Math.rint(value))
                    ? Math.abs(value)
                    : AsWritten.decimal(value).setScale(decimals, rounding).doubleValue())
        .toArray();
  }

  /** The sum of amounts that have no more decimals than these, as it is on paper. */
  static double total(double[] values, int decimals) {
    double sum = Arrays.stream(values).sum();
    return AsWritten.decimal(sum).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** Refuses a site so small that the digits dropped from a demand could overload it. */
  static void checkScale(
      double[] asked,
      double[] kept,
      double[] capacities,
      int decimals,
      Places clients,
      Places sites) {
    int cut = -1;
    for (int client = 0; client < asked.length; client++) {
      cut = asked[client] != kept[client] && (cut < 0 || kept[client] < kept[cut]) ? client : cut;
    }
    double least = Math.pow(10, SPARE_DIGITS - decimals);
    for (int site = 0; cut >= 0 && site < capacities.length; site++) {
      if (capacities[site] >= kept[cut] && capacities[site] < least) {
        throw new InputException(
            "demands count to 15 digits of their total, which is too coarse to tell whether '"
                + clients.id(cut)
                + "' (demand "
                + asked[cut]
                + ") fits in the site '"
                + sites.id(site)
                + "'; round the demands, or leave out so small a site");
      }
    }
  }
}
