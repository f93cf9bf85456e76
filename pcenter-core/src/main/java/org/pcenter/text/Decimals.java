package org.pcenter.text;

import com.fasterxml.jackson.core.io.NumberInput;

/** Parses numbers as programs write them: digits, a decimal point and an exponent. */
public final class Decimals {
  /** A double holds every whole number of this many digits, and these powers of ten, exactly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final int LONGEST = 400;

  private Decimals() {}

  /** The number, or NaN. Unlike {@link Double#parseDouble}, it refuses "1d", "0x1p3" and words. */
  public static double parse(String text) {
    int length = text.length();
    int at = afterSign(text, 0);
    long whole = 0;
    int digits = 0;
    int point = -1;
    for (; at < length; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        whole = whole * 10 + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || length > LONGEST || (at < length && !isExponent(text, at))) {
      return Double.NaN;
    }
    if (at < length || digits > EXACT_DIGITS) {
      return NumberInput.parseDouble(text, /* useFastParser= */ true);
    }
    double value = whole / POWERS[point < 0 ? 0 : digits - point];
    return text.charAt(0) == '-' ? -value : value;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static boolean isExponent(String text, int at) {
    int first = afterSign(text, at + 1);
    int end = first;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return Character.toLowerCase(text.charAt(at)) == 'e' && end > first && end == text.length();
  }
}
