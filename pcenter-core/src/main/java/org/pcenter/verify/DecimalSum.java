package org.pcenter.verify;

import java.math.BigDecimal;
import java.math.MathContext;

/** An exact sum of amounts, each taken as the decimal of 15 digits that it stands for. */
final class DecimalSum {
  private static final MathContext DIGITS = new MathContext(15);

  /** Whole amounts below this, which are the usual ones, are added without allocating. */
  private static final double SMALL = 1e9;

  private long whole;
  private BigDecimal rest = BigDecimal.ZERO;

  static BigDecimal decimal(double amount) {
    return new BigDecimal(amount, DIGITS);
  }

  void add(double amount) {
    if (amount == Math.rint(amount) && amount < SMALL) {
      whole += (long) amount;
    } else {
      rest = rest.add(decimal(amount));
    }
  }

  BigDecimal value() {
    return rest.add(BigDecimal.valueOf(whole));
  }
}
