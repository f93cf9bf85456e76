package org.pcenter.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes numbers and lists for messages, the same in every locale. */
public final class Figures {
  private static final int LISTED = 10;

  private Figures() {}

  /** A number to ten significant digits, without an exponent or trailing zeros. */
  public static String number(double value) {
    return rounded(value, RoundingMode.HALF_EVEN);
  }

  /** The same, rounded up, so that it still works when it is typed back as a limit. */
  public static String atLeast(double value) {
    return rounded(value, RoundingMode.UP);
  }

  private static String rounded(double value, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(10, mode))
            .stripTrailingZeros()
            .toPlainString()
        : "unlimited";
  }

  /** A count with its noun: "1 site", "2 sites". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  public static String list(int[] items, IntFunction<String> text) {
    String shown =
        Arrays.stream(items).limit(LISTED).mapToObj(text).collect(Collectors.joining(", "));
    return items.length <= LISTED ? shown : shown + " and " + (items.length - LISTED) + " more";
  }
}
