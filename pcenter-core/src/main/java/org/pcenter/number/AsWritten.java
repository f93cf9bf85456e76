package org.pcenter.number;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Recovers the decimal that a double stands for. */
public final class AsWritten {
  /** A double holds every decimal of this many digits. */
  public static final int DIGITS = 15;

  private static final MathContext TO_DIGITS = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
  private static final double ALL_DIGITS = 1e15;
  private static final double LOG10_OF_2 = Math.log10(2);

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  private AsWritten() {}

  /**
   * The shortest decimal that reads as this finite double. {@link BigDecimal#valueOf(double)} is
   * not that before Java 19: it turns 2.1e22 into 2.0999999999999998E22.
   */
  public static BigDecimal decimal(double value) {
    return value == Math.rint(value) && Math.abs(value) < ALL_DIGITS
        ? BigDecimal.valueOf((long) value)
        : new BigDecimal(NumberOutput.toString(value, /* useFastWriter= */ true));
  }

  /**
   * The product of two numbers that are not negative, so that 1.1 × 3 is 3.3. The factors and the
   * arithmetic err by less than half a unit of the 15th digit, so the result is exact whenever the
   * product on paper has no more digits than that. It never falls as a factor grows.
   */
  public static double product(double a, double b) {
    return rounded(a * b);
  }

  /** A number that is not negative, to 15 significant digits. */
  public static double rounded(double value) {
    if (value == 0 || value == Double.POSITIVE_INFINITY) {
      return value;
    }
    // The estimate of the decimal exponent is right, or one too low.
    int shift = DIGITS - 1 - (int) Math.floor(Math.getExponent(value) * LOG10_OF_2);
    if (Math.abs(shift) >= POWERS.length - 1) {
      return new BigDecimal(value).round(TO_DIGITS).doubleValue();
    }
    double digits = shifted(value, shift);
    if (digits >= ALL_DIGITS) {
      digits = shifted(value, --shift);
    }
    if (digits - Math.floor(digits) == 0.5) {
      digits += Math.signum(shiftingError(value, shift, digits)) / 2;
    }
    return shifted(Math.rint(digits), -shift);
  }

  /** Has the sign of what the shift lost, which decides what looks like a tie. */
  private static double shiftingError(double value, int places, double shifted) {
    return places >= 0
        ? Math.fma(value, POWERS[places], -shifted)
        : Math.fma(-shifted, POWERS[-places], value);
  }

  private static double shifted(double value, int places) {
    return places >= 0 ? value * POWERS[places] : value / POWERS[-places];
  }
}
