package org.pcenter.assignment;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pcenter.search.Neighbours;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;

/**
 * The pairs that can be used at a radius: within it, and with a demand that the site could hold.
 * Rows are computed when asked for and kept within a budget, so no input needs a full matrix.
 */
public final class Catchments {
  /** The pairs that all threads may keep, at 12 bytes each. */
  private static final long KEPT_PAIRS = 16_000_000;

  /** A pair from a range query costs about this many array steps. */
  private static final int QUERY_WORK = 12;

  private final Reach reach;
  private final long[] demand;
  private final long[] capacity;
  private final @Nullable Row[] bySite;
  private final @Nullable Row[] byClient;
  private final long budget;
  private long kept;
  private double radius;

  Catchments(Problem problem, Sizes sizes, int threads) {
    reach = new Reach(problem);
    demand = sizes.demands();
    capacity = sizes.capacities();
    bySite = new Row[problem.siteCount()];
    byClient = new Row[problem.clientCount()];
    budget = KEPT_PAIRS / threads;
  }

  void setRadius(double limit) {
    radius = limit;
  }

  long work() {
    return QUERY_WORK * reach.work();
  }

  /** The clients that a site could serve. */
  public Row clientsOf(int site) {
    Row row = bySite[site];
    if (row == null || row.queried < radius) {
      row = keep(reach.clientsWithin(site, radius), client -> demand[client] <= capacity[site]);
      bySite[site] = row;
    }
    return row.within(radius);
  }

  /** The sites, open or not, that could serve a client. */
  public Row sitesOf(int client) {
    Row row = byClient[client];
    if (row == null || row.queried < radius) {
      row = keep(reach.sitesWithin(client, radius), site -> demand[client] <= capacity[site]);
      byClient[client] = row;
    }
    return row.within(radius);
  }

  private Row keep(Neighbours found, IntPredicate fits) {
    kept += found.size();
    if (kept > budget) {
      Arrays.fill(bySite, null);
      Arrays.fill(byClient, null);
      kept = found.size();
    }
    return new Row(found, fits, radius);
  }

  /** Sites or clients with their costs, in no order. Valid until the radius changes. */
  public static final class Row {
    private final int[] indices;
    private final double[] costs;
    private final double queried;
    private final int length;
    private double limit;
    private int size;

    private Row(Neighbours found, IntPredicate fits, double radius) {
      indices = new int[found.size()];
      costs = new double[found.size()];
      for (int i = 0; i < found.size(); i++) {
        if (fits.test(found.index(i))) {
          indices[size] = found.index(i);
          costs[size++] = found.cost(i);
        }
      }
      length = size;
      queried = radius;
      limit = radius;
    }

    private Row within(double radius) {
      if (radius != limit) {
        partition(radius);
      }
      return this;
    }

    private void partition(double radius) {
      int end = radius < limit ? size : length;
      limit = radius;
      size = 0;
      for (int i = 0; i < end; i++) {
        double cost = costs[i];
        if (cost <= radius) {
          int index = indices[i];
          indices[i] = indices[size];
          costs[i] = costs[size];
          indices[size] = index;
          costs[size++] = cost;
        }
      }
    }

    public int size() {
      return size;
    }

    public int index(int i) {
      return indices[i];
    }

    public double cost(int i) {
      return costs[i];
    }
  }
}
