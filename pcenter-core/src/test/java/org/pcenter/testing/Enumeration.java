package org.pcenter.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;

/** The true optimum of a tiny instance, by trying everything. */
public final class Enumeration {
  private Enumeration() {}

  /** The least radius, or the fewest sites if the radius is given; infinite without a plan. */
  public static double optimum(Instance instance) {
    double best = Double.POSITIVE_INFINITY;
    for (int[] open : siteSets(instance)) {
      double radius = radius(instance, open);
      if (instance.radius().isEmpty()) {
        best = Math.min(best, radius);
      } else if (radius <= instance.radius().getAsDouble()) {
        best = Math.min(best, open.length);
      }
    }
    return best;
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
    if (instance.isCapacitated()) {
      BigDecimal[] loads = new BigDecimal[open.length];
      Arrays.fill(loads, BigDecimal.ZERO);
      return assign(instance, open, loads, 0, instance.outliers(), 0, Double.POSITIVE_INFINITY);
    }
    if (open.length < instance.backup()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] costs = new double[instance.clients().size()];
    Arrays.setAll(
        costs,
        client ->
            Arrays.stream(open)
                .mapToDouble(site -> cost(instance, site, client))
                .sorted()
                .toArray()[instance.backup() - 1]);
    Arrays.sort(costs);
    return costs[costs.length - 1 - instance.outliers()];
  }

  private static double assign(
      Instance instance,
      int[] open,
      BigDecimal[] loads,
      int client,
      int outliers,
      double radius,
      double toBeat) {
    if (radius >= toBeat || client == instance.clients().size()) {
      return Math.min(radius, toBeat);
    }
    double best = toBeat;
    for (int i = 0; i < open.length; i++) {
      BigDecimal before = loads[i];
      loads[i] = before.add(BigDecimal.valueOf(instance.demand(client)));
      if (loads[i].doubleValue() <= instance.capacity(open[i])) {
        double wider = Math.max(radius, cost(instance, open[i], client));
        best = assign(instance, open, loads, client + 1, outliers, wider, best);
      }
      loads[i] = before;
    }
    return outliers == 0
        ? best
        : assign(instance, open, loads, client + 1, outliers - 1, radius, best);
  }

  private static double cost(Instance instance, int site, int client) {
    double distance = instance.distances().between(site, client);
    return Double.isFinite(distance) ? instance.weight(client) * distance : distance;
  }
}
