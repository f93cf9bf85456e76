package org.pcenter.testing;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.pcenter.model.Instance;

/**
 * Amounts that trip arithmetic up: many decimals, sizes from 1e-9 to 1e22, zeros and exact fits.
 */
public final class HostileNumbers {
  private HostileNumbers() {}

  /** Decimals of one scale and of up to 13 digits, so that sums of a few are exact to 15. */
  public static BigDecimal[] amounts(SplittableRandom random, int count) {
    int digits = random.nextBoolean() ? random.nextInt(1, 3) : random.nextInt(9, 14);
    int scale = digits - 1 - (random.nextBoolean() ? 0 : random.nextInt(-9, 23));
    long top = LongMath.pow(10, digits);
    long common = random.nextLong(1, top);
    BigDecimal[] amounts = new BigDecimal[count];
    for (int i = 0; i < count; i++) {
      long units =
          switch (random.nextInt(i == 0 ? 1 : 0, 6)) {
            case 0 -> 0;
            case 1 -> common;
            case 2 -> common + 1;
            default -> random.nextLong(1, top);
          };
      amounts[i] = BigDecimal.valueOf(units, scale);
    }
    return amounts;
  }

  public static double[] doubles(BigDecimal[] amounts) {
    return Arrays.stream(amounts).mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /** Adds such demands, not all of them 0. */
  public static Instance withDemands(Instance plain, SplittableRandom random) {
    return plain.toBuilder().demands(doubles(amounts(random, plain.clients().size()))).build();
  }

  /**
   * Adds such demands, and capacities that some assignment fills exactly, or misses by one digit.
   */
  public static Instance withCapacities(Instance plain, SplittableRandom random) {
    BigDecimal[] demands = amounts(random, plain.clients().size());
    int sites = plain.sites().size();
    int[] used = random.ints(plain.p().orElse(sites), 0, sites).toArray();
    BigDecimal[] capacities = new BigDecimal[sites];
    Arrays.fill(capacities, BigDecimal.ZERO);
    for (BigDecimal demand : demands) {
      int site = used[random.nextInt(used.length)];
      capacities[site] = capacities[site].add(demand);
    }
    for (int site = 0; site < sites; site++) {
      if (capacities[site].signum() == 0) {
        capacities[site] = capacities[used[random.nextInt(used.length)]];
      } else if (random.nextInt(8) == 0) {
        capacities[site] = capacities[site].subtract(demands[0].ulp());
      }
    }
    return plain.toBuilder().demands(doubles(demands)).capacities(doubles(capacities)).build();
  }

  /** Adds such weights. */
  public static Instance withWeights(Instance plain, SplittableRandom random) {
    return plain.toBuilder().weights(doubles(amounts(random, plain.clients().size()))).build();
  }
}
