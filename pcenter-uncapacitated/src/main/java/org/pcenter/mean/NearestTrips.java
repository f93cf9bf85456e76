package org.pcenter.mean;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pcenter.distance.Proximity;
import org.pcenter.search.Problem;

/** Builds the table that a search works on: each client's nearest among a sample of the sites. */
final class NearestTrips {
  /** A client keeps up to this many of the open sites, however many other sites are nearer. */
  private static final int OPEN_DEPTH = 4;

  /** Where a row holds a fifth of the sites, it is quicker to look at every pair. */
  private static final int SCAN_FROM = 5;

  private static final int VISITS_PER_CHECK = 1 << 14;

  private final Problem problem;
  private final Proximity proximity;
  private final BooleanSupplier stop;
  private int visits;

  /** The way out of a query, which on a large network can take seconds. */
  private static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  NearestTrips(Problem problem, BooleanSupplier stop) {
    this.problem = problem;
    this.stop = stop;
    proximity = problem.instance().distances().newProximity();
  }

  /**
   * Each client's nearest open sites, and so many of the others; empty if told to stop. A ceiling
   * is twice the cost of the row's last trip.
   */
  Optional<Trips> of(int[] open, int[] others, int depth) {
    try {
      return Optional.of(
          merge(nearest(open, Math.min(depth, OPEN_DEPTH)), nearest(others, depth), open, others));
    } catch (Stopped stopped) {
      return Optional.empty();
    }
  }

  private Trips merge(Rows ofOpen, Rows ofOthers, int[] open, int[] others) {
    int room = ofOpen.sites.length + ofOthers.sites.length;
    Trips.Builder trips = new Trips.Builder(problem.siteCount(), problem.clientCount(), room);
    for (int client = 0; client < problem.clientCount(); client++) {
      trips.endRow(2 * Math.max(ofOthers.copy(client, trips), ofOpen.copy(client, trips)));
    }
    return trips.build(Ints.concat(open, others));
  }

  private Rows nearest(int[] sites, int depth) {
    Rows rows = new Rows(Math.min(depth, sites.length));
    if (sites.length > SCAN_FROM * depth) {
      proximity.nearest(sites, depth, rows::offer);
    } else {
      double limit = problem.instance().isWeighted() ? Double.MAX_VALUE : problem.maxRadius();
      for (int site : sites) {
        proximity.clientsWithin(site, limit, (client, length) -> rows.offer(site, client, length));
      }
    }
    return rows;
  }

  /** The nearest sites that each client has been offered, in rising order of distance. */
  private final class Rows {
    private final int depth;
    private final int[] size = new int[problem.clientCount()];
    private final int[] sites;
    private final double[] distances;

    Rows(int depth) {
      this.depth = depth;
      sites = new int[Math.multiplyExact(size.length, depth)];
      distances = new double[sites.length];
    }

    void offer(int site, int client, double distance) {
      if (++visits % VISITS_PER_CHECK == 0 && stop.getAsBoolean()) {
        throw new Stopped();
      }
      int first = client * depth;
      if (size[client] == depth && distance >= distances[first + depth - 1]) {
        return;
      }
      size[client] = Math.min(depth, size[client] + 1);
      int at = first + size[client] - 1;
      for (; at > first && distances[at - 1] > distance; at--) {
        sites[at] = sites[at - 1];
        distances[at] = distances[at - 1];
      }
      sites[at] = site;
      distances[at] = distance;
    }

    /** Adds a client's trips within the radius limit, and returns the largest cost among them. */
    double copy(int client, Trips.Builder trips) {
      double demand = problem.instance().demand(client);
      double cost = 0;
      for (int at = client * depth, end = at + size[client]; at < end; at++) {
        if (problem.weigh(client, distances[at]) <= problem.maxRadius()) {
          cost = demand * distances[at];
          trips.add(sites[at], cost);
        }
      }
      return cost;
    }
  }
}
