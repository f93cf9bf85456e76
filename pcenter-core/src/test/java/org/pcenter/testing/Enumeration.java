package org.pcenter.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;

/** The true optimum of a tiny instance, by trying everything, with amounts as exact decimals. */
public final class Enumeration {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  private Enumeration() {}

  /** The best value of the instance's objective; infinite without a plan. */
  public static double optimum(Instance instance) {
    List<int[]> sets = siteSets(instance);
    int most = sets.stream().mapToInt(open -> open.length).max().orElseThrow();
    // One more open site never does harm.
    Stream<int[]> full = sets.stream().filter(open -> open.length == most);
    return switch (instance.objective()) {
      case RADIUS -> full.mapToDouble(open -> radius(instance, open)).min().orElseThrow();
      case SITES ->
          sets.stream()
              .sorted(Comparator.comparingInt(open -> open.length))
              .filter(open -> new TinyAssignments(instance, open, limit(instance)).servesEnough())
              .mapToDouble(open -> open.length)
              .findFirst()
              .orElse(NONE);
      case SERVED -> full.mapToDouble(open -> served(instance, open)).max().orElseThrow();
      case MEAN -> full.mapToDouble(open -> total(instance, open)).min().orElseThrow();
    };
  }

  /** Every set of sites that the rules allow. */
  public static List<int[]> siteSets(Instance instance) {
    List<int[]> sets = new ArrayList<>();
    Places sites = instance.sites();
    for (int mask = 1; mask < 1 << sites.size(); mask++) {
      int[] open = BitSet.valueOf(new long[] {mask}).stream().toArray();
      List<String> ids = Arrays.stream(open).mapToObj(sites::id).toList();
      if (open.length <= instance.p().orElse(sites.size())
          && ids.containsAll(instance.fixed())
          && Collections.disjoint(ids, instance.excluded())) {
        sets.add(open);
      }
    }
    return sets;
  }

  /** The least radius with exactly these sites open. */
  public static double radius(Instance instance, int[] open) {
    double[] radii =
        Arrays.stream(open)
            .boxed()
            .flatMapToDouble(
                site ->
                    IntStream.range(0, instance.clients().size())
                        .mapToDouble(c -> cost(instance, site, c)))
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    int low = 0;
    for (int high = radii.length; low < high; ) {
      int middle = (low + high) / 2;
      if (new TinyAssignments(instance, open, radii[middle]).servesEnough()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low < radii.length ? radii[low] : NONE;
  }

  /** The most demand that exactly these sites serve within the instance's radius. */
  public static double served(Instance instance, int[] open) {
    return new TinyAssignments(instance, open, limit(instance)).mostServed().doubleValue();
  }

  /** The least total distance with exactly these sites open. Its last digit may be off. */
  public static double total(Instance instance, int[] open) {
    return new TinyAssignments(instance, open, limit(instance)).leastTotal();
  }

  private static double limit(Instance instance) {
    double given = instance.radius().orElse(instance.within().orElse(Double.MAX_VALUE));
    return instance.isWeighted() ? Math.min(Double.MAX_VALUE, decimal(given).doubleValue()) : given;
  }

  /** A weighted cost counts to 15 digits. */
  static double cost(Instance instance, int site, int client) {
    double distance = instance.distances().between(site, client);
    return instance.isWeighted() && Double.isFinite(distance)
        ? decimal(instance.weight(client) * distance).doubleValue()
        : distance;
  }

  static BigDecimal decimal(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros();
  }
}
