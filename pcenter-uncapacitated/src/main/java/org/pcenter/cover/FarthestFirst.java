package org.pcenter.cover;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pcenter.search.Neighbours;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Service;

/**
 * Opens, again and again, the nearest closed site of the worst-served client (Gonzalez 1985). It
 * gives the first plan, and a well-spread sample of the clients.
 *
 * <p>A new site can only help clients within the present radius, so with range queries k sites take
 * about O(n log k).
 */
public final class FarthestFirst {
  private static final int BLOCK = 64;

  private final Problem problem;
  private final Reach reach;
  private final int depth;

  /** Each client's costs from its nearest open sites, in rising order. */
  private final double[] costs;

  /** Level 0 holds the clients' costs, and each level above the maxima of blocks of the last. */
  private final double[][] maxima;

  private final boolean[] isOpen;
  private final IntArrayList open = new IntArrayList();
  private final IntArrayList picked = new IntArrayList();

  /** Starts with the fixed sites and the given ones open. */
  public FarthestFirst(Problem problem, Reach reach, int[] start) {
    this.problem = problem;
    this.reach = reach;
    depth = problem.backup();
    isOpen = new boolean[problem.siteCount()];
    costs = unserved(Math.multiplyExact(problem.clientCount(), depth));
    List<double[]> levels = new ArrayList<>(List.of(unserved(problem.clientCount())));
    for (int size = problem.clientCount(); size > 1; ) {
      size = (size + BLOCK - 1) / BLOCK;
      levels.add(unserved(size));
    }
    maxima = levels.toArray(new double[0][]);
    for (int site : Ints.concat(problem.fixed(), start)) {
      if (!isOpen[site]) {
        isOpen[site] = true;
        open.add(site);
      }
    }
    if (!open.isEmpty()) {
      startFrom(reach.serve(open()));
    }
  }

  private void startFrom(Service service) {
    for (int client = 0; client < problem.clientCount(); client++) {
      for (int rank = 0; rank < depth; rank++) {
        costs[client * depth + rank] = problem.weigh(client, service.distance(client, rank));
      }
      maxima[0][client] = service.cost(client);
    }
  }

  private static double[] unserved(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    return values;
  }

  /** Opens sites until there are {@code count}, or all who can be are served within the radius. */
  public FarthestFirst extend(int count, double radius, BooleanSupplier stop) {
    while (open.size() < count && !stop.getAsBoolean()) {
      int client = worst();
      double cost = maxima[0][client];
      if (cost <= radius || cost < 0) {
        break;
      }
      picked.add(client);
      int site = nearestClosed(client, Math.min(cost, problem.maxRadius()));
      if (site >= 0) {
        add(site, cost);
      } else {
        maxima[0][client] = -1; // No site can help it any further.
      }
    }
    return this;
  }

  /** Opens any usable sites until there are {@code count}. */
  public FarthestFirst pad(int count) {
    for (int i = 0; open.size() < count; i++) {
      if (!isOpen[problem.usable()[i]]) {
        isOpen[problem.usable()[i]] = true;
        open.add(problem.usable()[i]);
      }
    }
    return this;
  }

  /** The open sites, in the order of opening. */
  public int[] open() {
    return open.toIntArray();
  }

  /** The clients that were in turn the worst served. With backup, one can come several times. */
  public int[] picked() {
    return picked.toIntArray();
  }

  /** Costs only fall, so the maxima are upper bounds, and are corrected when they mislead. */
  private int worst() {
    int level = maxima.length - 1;
    int at = 0;
    while (level > 0) {
      double[] below = maxima[level - 1];
      int largest = at * BLOCK;
      for (int i = largest + 1; i < Math.min(below.length, (at + 1) * BLOCK); i++) {
        largest = below[i] > below[largest] ? i : largest;
      }
      boolean stale = below[largest] < maxima[level][at];
      maxima[level][at] = below[largest];
      if (stale && level < maxima.length - 1) {
        level++;
        at /= BLOCK;
      } else {
        level--;
        at = largest;
      }
    }
    return at;
  }

  private int nearestClosed(int client, double limit) {
    int site = nearestClosedWithin(client, 0);
    return site >= 0 ? site : nearestClosedWithin(client, limit);
  }

  private int nearestClosedWithin(int client, double limit) {
    Neighbours sites = reach.sitesWithin(client, limit);
    int best = -1;
    double least = costs[client * depth + depth - 1];
    for (int i = 0; i < sites.size(); i++) {
      if (sites.cost(i) < least && !isOpen[sites.index(i)]) {
        least = sites.cost(i);
        best = sites.index(i);
      }
    }
    return best;
  }

  private void add(int site, double radius) {
    isOpen[site] = true;
    open.add(site);
    Neighbours clients = reach.clientsWithin(site, radius);
    for (int i = 0; i < clients.size(); i++) {
      int client = clients.index(i);
      int last = client * depth + depth - 1;
      if (clients.cost(i) < costs[last]) {
        int at = last;
        for (; at > client * depth && costs[at - 1] > clients.cost(i); at--) {
          costs[at] = costs[at - 1];
        }
        costs[at] = clients.cost(i);
        maxima[0][client] = Math.min(maxima[0][client], costs[last]);
      }
    }
  }
}
