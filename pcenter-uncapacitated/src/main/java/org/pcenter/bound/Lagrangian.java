package org.pcenter.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.pcenter.proof.Cover;
import org.pcenter.search.Searcher;

/**
 * The Lagrangian bound on a cover, which at its best equals the linear-programming bound.
 *
 * <p>Put a price on each client. Every cover collects each price as often as that client needs, but
 * for the outliers, and a site collects only its own clients' prices. So the number of sites is at
 * least the total price, less what any site collects above 1, less the dearest outliers.
 *
 * <p>The prices come from restarted, preconditioned primal-dual steps (Chambolle and Pock 2011).
 * They may be as inexact as they like: the bound is worked out from them in whole numbers.
 */
final class Lagrangian {
  private static final int ROUND = 40;
  private static final int MOST_ROUNDS = 100;
  private static final long MOST_WORK = 2 * Searcher.SECOND;
  private static final long UNIT = 1L << 24;
  private static final double HIGHEST_PRICE = 1 << 10;

  private final Cover cover;
  private final double[] open;
  private final double[] excused;
  private final double[] price;
  private final double[] openAhead;
  private final double[] openSum;
  private final double[] priceSum;
  private double excusePrice;

  Lagrangian(Cover cover) {
    this.cover = cover;
    open = new double[cover.siteCount()];
    openAhead = new double[cover.siteCount()];
    openSum = new double[cover.siteCount()];
    excused = new double[cover.clientCount()];
    price = new double[cover.clientCount()];
    priceSum = new double[cover.clientCount()];
  }

  /** Returns a proven least number of sites. */
  long maximise(BooleanSupplier stop) {
    double best = 0;
    long rounds = Math.min(MOST_ROUNDS, 2 + MOST_WORK / (2 * ROUND * (cover.size() + 1)));
    for (int round = 1; round <= rounds && best <= cover.budget(); round++) {
      Arrays.fill(openSum, 0);
      Arrays.fill(priceSum, 0);
      for (int i = 0; i < ROUND; i++) {
        if (stop.getAsBoolean()) {
          return (long) Math.ceil(best);
        }
        step();
      }
      Arrays.setAll(price, client -> priceSum[client] / ROUND);
      Arrays.setAll(open, site -> openSum[site] / ROUND);
      double bound = boundOf(price);
      best = Math.max(best, bound);
      double estimate = Arrays.stream(open).sum();
      if (round >= 3 && estimate + Math.abs(estimate - bound) < cover.budget()) {
        break; // The two sides have closed in on a value that is too small.
      }
    }
    return (long) Math.ceil(best);
  }

  private static final double BAL = 1;

  private void step() {
    int[][] clientsOf = cover.clientsOf();
    for (int site = 0; site < open.length; site++) {
      double collected = 0;
      for (int client : clientsOf[site]) {
        collected += price[client];
      }
      double next =
          clamp(open[site] + BAL * (collected - 1) / Math.max(1, clientsOf[site].length), 1);
      openAhead[site] = 2 * next - open[site];
      open[site] = next;
      openSum[site] += next;
    }
    int[][] sitesOf = cover.sitesOf();
    double excusedAhead = 0;
    for (int client = 0; client < price.length; client++) {
      int need = cover.need()[client];
      double lack = need;
      for (int site : sitesOf[client]) {
        lack -= openAhead[site];
      }
      if (cover.outliers() > 0) {
        double next =
            clamp(excused[client] + BAL * (need * price[client] - excusePrice) / (need + 1), 1);
        lack -= need * (2 * next - excused[client]);
        excusedAhead += 2 * next - excused[client];
        excused[client] = next;
      }
      price[client] =
          clamp(price[client] + lack / BAL / (sitesOf[client].length + need), HIGHEST_PRICE);
      priceSum[client] += price[client];
    }
    excusePrice = Math.max(0, excusePrice + (excusedAhead - cover.outliers()) / BAL / price.length);
  }

  private static double clamp(double value, double highest) {
    return value < 0 ? 0 : value > highest ? highest : value;
  }

  /**
   * The bound of some prices, in exact arithmetic. For a question with budget b it is above b just
   * when b sites cannot collect the total.
   */
  private double boundOf(double[] prices) {
    long[] whole = new long[prices.length];
    long[] owed = new long[prices.length];
    for (int client = 0; client < prices.length; client++) {
      whole[client] = (long) (prices[client] * UNIT);
      owed[client] = Math.multiplyExact(whole[client], cover.need()[client]);
    }
    if (cover.outliers() > 0) {
      Arrays.sort(owed);
    }
    long total = 0;
    for (int i = 0; i < owed.length - cover.outliers(); i++) {
      total = Math.addExact(total, owed[i]);
    }
    long[] collected = new long[cover.siteCount()];
    for (int site = 0; site < collected.length; site++) {
      for (int client : cover.clientsOf()[site]) {
        collected[site] += whole[client];
      }
    }
    Arrays.sort(collected);
    int sites = 0;
    for (int i = collected.length - 1; i >= 0 && total > 0; i--, sites++) {
      if (collected[i] >= total) {
        // Strictly between two whole numbers, whatever the division rounds to.
        return sites + Math.max(0.001, Math.min(1, (double) total / collected[i]));
      }
      total -= collected[i];
    }
    return total > 0 ? Integer.MAX_VALUE : sites;
  }
}
