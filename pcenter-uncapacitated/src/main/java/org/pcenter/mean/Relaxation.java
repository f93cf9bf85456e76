package org.pcenter.mean;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Looks for the prices that give the best bound from {@link Takings}: the Lagrangian relaxation of
 * the rule that each client has one site (Narula, Ogbu and Samuelsson 1977).
 *
 * <p>A price rises while none of the best sites collects from the client, and falls while several
 * do. The steps follow an average of these subgradients, with Polyak's length, and are in
 * proportion to each price, since demands differ by orders of magnitude. One step reads only the
 * trips that cost less than their client's price.
 */
final class Relaxation {
  private static final double FRESH_WEIGHT = 0.3;
  private static final double SHARE_WEIGHT = 0.03;

  /** The aim lies this share of the first gap above the best plan, so that a bound can pass it. */
  private static final double OVERSHOOT = 0.05;

  private final Trips trips;
  private final int count;
  private final int[] sites;
  private final double[] prices;
  private final double[] bestPrices;
  private final double[] direction;
  private final double[] scale;
  private final double[] collected;
  private final double[] share;
  private final byte[] chosen;

  /** For each client, the end of the trips that cost less than its price. */
  private final int[] end;

  private double typicalPrice;
  private int steps;
  private long work;

  /**
   * How long to look.
   *
   * @param firstStep the factor of the step's length at the start
   * @param lastStep the factor at which to give up
   * @param patience the steps without a better bound after which the factor is halved
   */
  record Effort(double firstStep, double lastStep, int patience) {}

  /** Relaxes the choice of so many of the table's sites, from prices that it does not modify. */
  Relaxation(Trips trips, int count, double[] start) {
    this.trips = trips;
    this.count = count;
    sites = trips.sites.clone();
    prices = new double[trips.clientCount()];
    Arrays.setAll(prices, client -> clamp(client, start[client]));
    bestPrices = prices.clone();
    direction = new double[prices.length];
    scale = new double[prices.length];
    end = new int[prices.length];
    collected = new double[trips.siteCount];
    share = new double[trips.siteCount];
    chosen = new byte[trips.siteCount];
  }

  /** Below its cheapest trip, a higher price costs nothing. */
  private double clamp(int client, double price) {
    int first = trips.start[client];
    double floor = first < trips.start[client + 1] ? trips.cost[first] : trips.ceiling[client];
    return price < floor ? floor : price < trips.ceiling[client] ? price : trips.ceiling[client];
  }

  /**
   * Raises the bound until it passes the cutoff or the effort is spent.
   *
   * @param upper the total of the best plan
   * @return the takings at the best prices, valid until the next call
   */
  Takings ascend(double upper, double cutoff, Effort effort, BooleanSupplier stop) {
    Takings takings = collect();
    double best = takings.bound();
    double aim = upper + OVERSHOOT * (upper - best);
    typicalPrice = upper / prices.length;
    double factor = effort.firstStep;
    int idle = 0;
    double mark = best;
    while (best <= cutoff && factor >= effort.lastStep && !stop.getAsBoolean()) {
      double norm = turn(takings);
      if (!(norm > 0)) {
        break;
      }
      move(factor * (aim - best) / norm);
      takings = collect();
      if (takings.bound() > best) {
        best = takings.bound();
        System.arraycopy(prices, 0, bestPrices, 0, prices.length);
      }
      if (best > mark + PROGRESS * (aim - mark)) {
        mark = best;
        idle = 0;
      } else if (++idle == effort.patience) {
        factor /= 2;
        idle = 0;
      }
    }
    System.arraycopy(bestPrices, 0, prices, 0, prices.length);
    return collect();
  }

  private static final double PROGRESS = 0.01;

  private Takings collect() {
    int[] site = trips.site;
    double[] cost = trips.cost;
    for (int each : sites) {
      collected[each] = 0;
    }
    long read = 0;
    for (int client = 0; client < prices.length; client++) {
      double price = prices[client];
      int at = trips.start[client];
      for (int last = trips.start[client + 1]; at < last && cost[at] < price; at++) {
        collected[site[at]] += price - cost[at];
      }
      end[client] = at;
      read += at - trips.start[client];
    }
    work += read + 15L * prices.length + 5L * sites.length;
    return new Takings(prices, collected, sites, count);
  }

  /** Turns the direction towards the subgradient, and returns its squared length. */
  private double turn(Takings takings) {
    steps++;
    choose(takings);
    double weight = Math.max(FRESH_WEIGHT, 1.0 / steps);
    int[] site = trips.site;
    double norm = 0;
    for (int client = 0; client < prices.length; client++) {
      int lack = 1;
      for (int at = trips.start[client], last = end[client]; at < last; at++) {
        lack -= chosen[site[at]];
      }
      double price = prices[client];
      lack = lack > 0 && price == trips.ceiling[client] ? 0 : lack;
      direction[client] += weight * (lack - direction[client]);
      boolean pastAll = end[client] == trips.start[client + 1] || price == 0;
      scale[client] = price + (pastAll && trips.ceiling[client] > 2 * price ? typicalPrice : 0);
      norm += scale[client] * direction[client] * direction[client];
    }
    return norm;
  }

  private void choose(Takings takings) {
    double weight = Math.max(SHARE_WEIGHT, 1.0 / steps);
    for (int site : sites) {
      chosen[site] = 0;
      share[site] *= 1 - weight;
    }
    for (int i = 0; i < takings.count(); i++) {
      chosen[takings.best(i)] = 1;
      share[takings.best(i)] += weight;
    }
  }

  private void move(double length) {
    for (int client = 0; client < prices.length; client++) {
      prices[client] = clamp(client, prices[client] + length * scale[client] * direction[client]);
    }
  }

  /** The best prices. Do not modify. */
  double[] prices() {
    return bestPrices;
  }

  /** How often a site was lately among the best, which nears its degree in the linear program. */
  double share(int site) {
    return share[site];
  }

  int steps() {
    return steps;
  }

  /** The array steps so far. */
  long work() {
    return work;
  }
}
