package org.pcenter.assignment;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;
import org.pcenter.search.Problem;

/** Demands and capacities as whole multiples of one unit, so that loads never drift. */
public final class Sizes {
  /** The instance keeps 15 digits of the total demand. */
  private static final int DIGITS = 15;

  private final long[] demands;
  private final long[] capacities;
  private final BigDecimal unit;
  private final long total;
  private final long required;

  public Sizes(Problem problem) {
    Instance instance = problem.instance();
    double[] given =
        IntStream.range(0, problem.clientCount()).mapToDouble(instance::demand).toArray();
    int decimals = decimals(given);
    long[] scaled = Arrays.stream(given).mapToLong(demand -> scale(demand, decimals)).toArray();
    long divisor = Math.max(1, Arrays.stream(scaled).reduce(0, LongMath::gcd));
    unit = BigDecimal.valueOf(divisor, decimals);
    demands = Arrays.stream(scaled).map(demand -> demand / divisor).toArray();
    total = Arrays.stream(demands).sum();
    required = Arrays.stream(demands).sorted().limit(demands.length - problem.outliers()).sum();
    capacities = new long[problem.siteCount()];
    for (int site = 0; site < capacities.length; site++) {
      boolean same = site > 0 && instance.capacity(site) == instance.capacity(site - 1);
      capacities[site] = same ? capacities[site - 1] : unitsIn(instance.capacity(site));
    }
  }

  private static int decimals(double[] demands) {
    double sum = Arrays.stream(demands).sum();
    int needed =
        Arrays.stream(demands)
            .filter(demand -> demand != Math.rint(demand))
            .mapToInt(demand -> BigDecimal.valueOf(demand).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return sum == 0 ? 0 : Math.min(needed, DIGITS - (int) Math.floor(Math.log10(sum)));
  }

  private static long scale(double demand, int decimals) {
    if (decimals == 0 && demand == Math.rint(demand)) {
      return (long) demand;
    }
    return BigDecimal.valueOf(demand)
        .scaleByPowerOfTen(decimals)
        .setScale(0, RoundingMode.HALF_EVEN)
        .longValueExact();
  }

  private long unitsIn(double capacity) {
    return capacity == Double.POSITIVE_INFINITY
        ? total
        : BigDecimal.valueOf(capacity)
            .divide(unit, 0, RoundingMode.DOWN)
            .min(BigDecimal.valueOf(total))
            .longValueExact();
  }

  /** Each client's demand. Do not modify. */
  public long[] demands() {
    return demands;
  }

  /** Each site's capacity, cut off at the total demand. Do not modify. */
  public long[] capacities() {
    return capacities;
  }

  /** The demand of all clients. */
  public long total() {
    return total;
  }

  /** The least demand that a plan serves: the total, less the largest possible outliers. */
  public long required() {
    return required;
  }

  /** A number of units as the instance would write it. */
  public double amount(long units) {
    return unit.multiply(BigDecimal.valueOf(units)).doubleValue();
  }
}
