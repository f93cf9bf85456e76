package org.pcenter.shortage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pcenter.proof.Packing;

/**
 * The Lagrangian bound with one knapsack for each site. Give every client a value. A site can
 * collect at most its best knapsack, so if the best sites together collect less than the value that
 * must be served, no plan exists. Any values give a valid test; the volume algorithm (Barahona and
 * Anbil, 2000) looks for values that pass it.
 */
final class KnapsackBound {
  /** A shortfall counts only beyond this share of the total value, far above rounding errors. */
  private static final double MARGIN = 1e-7;

  private static final double FIRST_STEP = Double.parseDouble(System.getProperty("step", "0.1"));
  private static final double LAST_STEP = Double.parseDouble(System.getProperty("last", "0.0003"));
  private static final double MEMORY = Double.parseDouble(System.getProperty("mem", "0.93"));
  private static final int PATIENCE = Integer.getInteger("lpat", 30);

  private final Packing packing;
  private final Knapsack knapsack;
  private final double[] centre;
  private final double[] value;
  private final double[] direction;
  private final int[] timesServed;
  private final double[] worth;
  private final boolean[] isFixed;
  private final IntArrayList[] chosen;
  private final boolean[] solved;
  private final it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue richest;
  private long work;

  /** Starts from the given values, and leaves the best that it finds in that array. */
  KnapsackBound(Packing packing, double[] values) {
    this.packing = packing;
    centre = values;
    value = values.clone();
    knapsack = new Knapsack(packing, value);
    direction = new double[values.length];
    timesServed = new int[values.length];
    worth = new double[packing.siteCount()];
    isFixed = new boolean[worth.length];
    solved = new boolean[worth.length];
    chosen = new IntArrayList[worth.length];
    Arrays.setAll(chosen, site -> new IntArrayList());
    Arrays.stream(packing.fixed()).forEach(site -> isFixed[site] = true);
    richest =
        new it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue(
            (a, b) -> Double.compare(worth[b], worth[a]));
  }

  /** Values in proportion to demand, with a little for the clients that have none. */
  static double[] firstValues(long[] demands) {
    double mean = Math.max(1, Arrays.stream(demands).sum()) / (double) demands.length;
    return Arrays.stream(demands).mapToDouble(demand -> 0.1 + 0.9 * demand / mean).toArray();
  }

  double last;

  /** Whether it proves, within this much work, that the question's answer is no. */
  boolean refutes(long allowedWork, BooleanSupplier stop) {
    double best = Double.NEGATIVE_INFINITY;
    double step = FIRST_STEP;
    int failures = 0;
    while (step > LAST_STEP && work + knapsack.work() < allowedWork && !stop.getAsBoolean()) {
      double shortfall = shortfall();
      if (shortfall > best) {
        best = shortfall;
        last = best;
        System.arraycopy(value, 0, centre, 0, value.length);
        failures = 0;
        step *= 1.05;
      } else if (++failures == PATIENCE) {
        failures = 0;
        step *= 0.6;
      }
      if (shortfall > MARGIN * value.length) {
        return true;
      }
      move(step);
    }
    return false;
  }

  /** The value that must be served, less the most that the sites can collect. */
  private double shortfall() {
    Arrays.fill(timesServed, 0);
    knapsack.valuesChanged();
    double collected = 0;
    richest.clear();
    for (int site = 0; site < worth.length; site++) {
      worth[site] = knapsack.fractional(site);
      solved[site] = false;
      if (isFixed[site]) {
        collected += knapsack.solve(site, chosen[site]);
        countServed(site);
      } else if (worth[site] > 0) {
        richest.enqueue(site);
      }
    }
    // Only a site whose fractional bound puts it among the best needs its knapsack solved.
    for (int left = packing.budget() - packing.fixed().length; left > 0 && !richest.isEmpty(); ) {
      int site = richest.firstInt();
      if (solved[site]) {
        collected += worth[richest.dequeueInt()];
        countServed(site);
        left--;
      } else {
        worth[site] = knapsack.solve(site, chosen[site]);
        solved[site] = true;
        richest.changed();
      }
    }
    work += 60L * worth.length + 20L * value.length;
    return Arrays.stream(value).sum() - excuseOutliers() - collected;
  }

  private void countServed(int site) {
    for (int i = 0; i < chosen[site].size(); i++) {
      timesServed[chosen[site].getInt(i)]++;
    }
  }

  /** The value of the dearest clients, which the outliers could be. */
  private double excuseOutliers() {
    if (packing.outliers() == 0) {
      return 0;
    }
    int[] clients = IntStream.range(0, value.length).toArray();
    IntArrays.quickSort(clients, (a, b) -> Double.compare(value[b], value[a]));
    work += 100L * value.length;
    double excused = 0;
    for (int i = 0; i < packing.outliers(); i++) {
      excused += value[clients[i]];
      timesServed[clients[i]]++;
    }
    return excused;
  }

  /** Steps from the best values along the mean subgradient, and rescales them to a mean of 1. */
  private void move(double step) {
    double squares = 1e-12;
    double drift = 0;
    for (int client = 0; client < value.length; client++) {
      direction[client] = MEMORY * direction[client] + (1 - MEMORY) * (1 - timesServed[client]);
      drift += direction[client] * centre[client] / value.length;
    }
    for (int client = 0; client < value.length; client++) {
      value[client] = direction[client] - drift;
      squares += centre[client] > 0 || value[client] > 0 ? value[client] * value[client] : 0;
    }
    double length = Math.min(step, 1) * Math.sqrt(value.length / squares);
    double sum = 0;
    for (int client = 0; client < value.length; client++) {
      value[client] = Math.max(0, centre[client] + length * value[client]);
      sum += value[client];
    }
    for (int client = 0; client < value.length; client++) {
      value[client] = sum > 0 ? value[client] * value.length / sum : 1;
    }
  }
}
