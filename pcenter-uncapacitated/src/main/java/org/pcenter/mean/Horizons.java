package org.pcenter.mean;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.distance.Proximity;
import org.pcenter.search.Problem;
import org.pcenter.search.Run;
import org.pcenter.search.Service;

/**
 * How far the proof looks from each client. It charges a client the trip to its horizon for any
 * site beyond, which keeps every bound true, and makes it weaker only where a price would be
 * higher.
 *
 * <p>Horizons start at the second nearest open site, and recede where prices come near them. Where
 * that takes in too many pairs for one pass, they are drawn in, least for the clients whose trips
 * cost most for each pair. Each further pass may look at more.
 */
final class Horizons {
  private static final double FIRST_BUDGET = 30e6;
  private static final double BUDGET_GROWTH = 3;

  /** The clients from which the pairs of a pass are estimated. */
  private static final int PROBES = 200;

  private final Run run;
  private final Problem problem;
  private final Grain grain;
  private final Proximity proximity;

  /** The distances that the prices call for, and those that a pass can afford. */
  private final double[] wanted;

  private final double[] horizon;

  /** About how many pairs a client has within the distance that it wants. */
  private final double[] crowd;

  private double budget = FIRST_BUDGET;
  private boolean drawnIn;
  private double pairs;
  private long visits;

  Horizons(Run run, Service plan, Grain grain) {
    this.run = run;
    this.grain = grain;
    problem = run.problem();
    proximity = problem.instance().distances().newProximity();
    wanted = secondNearest(plan);
    horizon = new double[wanted.length];
    int[] served = new int[problem.siteCount()];
    for (int client = 0; client < wanted.length; client++) {
      served[plan.nearest(client)]++;
      grain.admit(plan.nearestDistance(client));
    }
    crowd = IntStream.range(0, wanted.length).mapToDouble(c -> served[plan.nearest(c)]).toArray();
  }

  /** Where a client has no second site, or that is no further, a typical distance stands in. */
  private double[] secondNearest(Service plan) {
    double[] second = new double[problem.clientCount()];
    Arrays.fill(second, Double.POSITIVE_INFINITY);
    proximity.nearest(
        plan.open(),
        2,
        (site, client, distance) -> {
          if (site != plan.nearest(client)) {
            second[client] = Math.min(second[client], distance);
          }
        });
    double mean = run.upper() / problem.instance().totalDemand();
    double far =
        IntStream.range(0, second.length).mapToDouble(plan::nearestDistance).max().orElse(0);
    return Arrays.stream(second).map(d -> d == 0 ? mean : Double.isFinite(d) ? d : far).toArray();
  }

  /** Prices to start from, a little above what each client travels in a plan. */
  double[] firstPrices(Service plan) {
    double[] prices = new double[wanted.length];
    double f = 0.3;
    Arrays.setAll(
        prices,
        c -> problem.instance().demand(c) * ((1 - f) * plan.nearestDistance(c) + f * wanted[c]));
    return prices;
  }

  /** Moves each horizon out to a multiple of the distance that the client's price pays for. */
  void recede(double[] prices, double multiple) {
    for (int client = 0; client < wanted.length; client++) {
      double demand = problem.instance().demand(client);
      double paidFor = demand > 0 ? prices[client] / demand : 0;
      boolean pressed =
          prices[client] >= demand * horizon[client] && horizon[client] >= wanted[client];
      wanted[client] = Math.max(wanted[client], pressed ? 2 * horizon[client] : multiple * paidFor);
    }
    budget *= drawnIn ? BUDGET_GROWTH : 1;
  }

  /** Takes the horizons away, which suits a small input. */
  void lift() {
    Arrays.fill(wanted, Double.POSITIVE_INFINITY);
  }

  /** Sets the horizons for the next pass, and returns about how many pairs lie within them. */
  double settle() {
    Arrays.setAll(horizon, client -> grain.near(wanted[client]));
    drawnIn = !isAffordable();
    if (drawnIn) {
      double[] worth = new double[wanted.length];
      Arrays.setAll(worth, c -> problem.instance().demand(c) * wanted[c] / crowd[c]);
      double full = Arrays.stream(worth).average().orElseThrow() / 8;
      for (int attempt = 0; attempt < 40 && (attempt == 0 || !isAffordable()); attempt++) {
        for (int client = 0; client < wanted.length; client++) {
          horizon[client] = grain.near(wanted[client] * Math.min(1, worth[client] / full));
        }
        full *= 1.3;
      }
    }
    return pairs;
  }

  private boolean isAffordable() {
    int stride = 1 + horizon.length / PROBES;
    long before = visits;
    pairs = 0;
    for (int c = stride / 2; c < horizon.length && pairs <= budget && !run.stopped(); c += stride) {
      visit(c, horizon[c], (site, distance) -> {});
      pairs = (double) stride * (visits - before);
    }
    return pairs <= budget;
  }

  /** Whether some horizon is nearer than it should be. */
  boolean areDrawnIn() {
    return drawnIn;
  }

  /** The trips within the horizons to the fixed sites and some others; empty if the run stops. */
  Optional<Trips> trips(int[] others) {
    boolean[] kept = new boolean[problem.siteCount()];
    Arrays.stream(Ints.concat(problem.fixed(), others)).forEach(site -> kept[site] = true);
    Trips.Builder trips = new Trips.Builder(problem.siteCount(), horizon.length);
    double useless = grain.roundUp(2 * run.upper());
    for (int client = 0; client < horizon.length; client++) {
      if (run.stopped()) {
        return Optional.empty();
      }
      double demand = problem.instance().demand(client);
      visit(
          client,
          horizon[client],
          (site, distance) -> {
            grain.admit(distance);
            if (kept[site]) {
              trips.add(site, demand * distance);
            }
          });
      boolean seesAll = horizon[client] >= limit(client);
      trips.endRow(seesAll ? useless : Math.min(useless, demand * horizon[client]));
    }
    Trips all = trips.build(others);
    return Optional.of(problem.fixed().length == 0 ? all : all.given(problem.fixed(), others));
  }

  /** What every site collects at prices from the last table; empty if the run stops. */
  Optional<double[]> collect(double[] prices) {
    double[] collected = new double[problem.siteCount()];
    for (int client = 0; client < prices.length; client++) {
      if (run.stopped()) {
        return Optional.empty();
      }
      double price = prices[client];
      double demand = problem.instance().demand(client);
      if (price > 0) {
        visit(
            client,
            Math.min(horizon[client], price / demand * (1 + 1e-12)),
            (site, distance) -> collected[site] += Math.max(0, price - demand * distance));
      }
    }
    return Optional.of(collected);
  }

  /** Visits the sites within both a distance and the radius limit. */
  private void visit(int client, double distance, Proximity.Visitor visitor) {
    proximity.sitesWithin(
        client,
        Math.min(distance, limit(client)),
        (site, length) -> {
          visits++;
          if (problem.weigh(client, length) <= problem.maxRadius()) {
            visitor.visit(site, length);
          }
        });
  }

  /** A distance beyond which no site may serve the client. */
  private double limit(int client) {
    if (!problem.instance().isWeighted()) {
      return problem.maxRadius();
    }
    double weight = problem.weight(client);
    return weight == 0
        ? Double.MAX_VALUE
        : Math.min(Double.MAX_VALUE, problem.maxRadius() / weight * (1 + 1e-12));
  }

  /** The array steps so far. */
  long work() {
    return 8 * visits;
  }
}
