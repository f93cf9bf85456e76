package org.pcenter.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.distance.Distances;
import org.pcenter.distance.Graph;
import org.pcenter.distance.Metric;
import org.pcenter.distance.Points;
import org.pcenter.distance.Rounding;
import org.pcenter.model.Instance;

/** Seeded instances small enough to enumerate, with the features that trip solvers up. */
public final class TinyInstances {
  private TinyInstances() {}

  /** Up to 7 sites and 8 clients, with p set, and no other rule. */
  public static Instance plain(SplittableRandom random) {
    int sites = random.nextInt(1, 8);
    Distances distances = distances(random, sites, random.nextInt(1, 9));
    return Instance.builder(distances).p(random.nextInt(1, sites + 1)).build();
  }

  /** Ties, zeros, near-equal reals and unreachable pairs, from every kind of source. */
  public static Distances distances(SplittableRandom random, int sites, int clients) {
    int kind = random.nextInt(6);
    if (kind == 0) {
      Metric metric = List.of(Metric.values()).get(random.nextInt(3));
      Rounding rounding = List.of(Rounding.values()).get(random.nextInt(4));
      return Distances.ofPoints(points(random, sites), points(random, clients), metric, rounding);
    }
    if (kind == 1) {
      int nodes = Math.max(sites, clients);
      int arcs = random.nextInt(3 * nodes + 1);
      Graph graph =
          Graph.directed(
              nodes,
              random.ints(arcs, 0, nodes).toArray(),
              random.ints(arcs, 0, nodes).toArray(),
              random.ints(arcs, 0, 9).mapToDouble(tenths -> tenths / 10.0).toArray());
      return Distances.ofNetwork(
          graph, random.ints(sites, 0, nodes).toArray(), IntStream.range(0, clients).toArray());
    }
    double unreachable = random.nextBoolean() ? 0 : random.nextDouble(0.7);
    double[][] matrix = new double[sites][clients];
    for (double[] row : matrix) {
      Arrays.setAll(
          row,
          client ->
              random.nextDouble() < unreachable ? Double.POSITIVE_INFINITY : value(random, kind));
    }
    if (random.nextBoolean()) {
      return Distances.ofMatrix(matrix);
    }
    return Distances.ofPairs(
        sites,
        clients,
        IntStream.range(0, sites * clients).map(i -> i / clients).toArray(),
        IntStream.range(0, sites * clients).map(i -> i % clients).toArray(),
        Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray());
  }

  private static double value(SplittableRandom random, int kind) {
    return switch (kind) {
      case 2 -> random.nextInt(4);
      case 3 -> 1 + random.nextInt(6) * Math.ulp(1.0);
      case 4 -> random.nextInt(30);
      default -> random.nextDouble(100);
    };
  }

  private static Points points(SplittableRandom random, int count) {
    return Points.planar(
        random.ints(count, 0, 12).asDoubleStream().toArray(),
        random.ints(count, 0, 12).asDoubleStream().toArray());
  }

  /** Adds a random mix of fixed and excluded sites, weights, outliers, backup and a radius. */
  public static Instance withRules(Instance plain, SplittableRandom random, boolean allowBackup) {
    Instance.Builder builder = plain.toBuilder();
    int sites = plain.sites().size();
    int clients = plain.clients().size();
    int p = plain.p().orElseThrow();
    List<String> fixed = new ArrayList<>();
    List<String> excluded = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      int roll = random.nextInt(10);
      if (roll == 0 && fixed.size() < p) {
        fixed.add(plain.sites().id(site));
      } else if (roll == 1 && excluded.size() < sites - 1) {
        excluded.add(plain.sites().id(site));
      }
    }
    builder.fixed(fixed).excluded(excluded);
    if (random.nextInt(3) == 0) {
      builder.weights(random.ints(clients, 0, 30).mapToDouble(w -> w / 10.0).toArray());
    }
    if (random.nextInt(3) == 0) {
      builder.outliers(random.nextInt(clients));
    }
    if (allowBackup && random.nextInt(3) == 0) {
      builder.backup(random.nextInt(1, Math.min(p, sites - excluded.size()) + 1));
    }
    double radius = plain.distances().between(random.nextInt(sites), random.nextInt(clients));
    if (random.nextInt(4) == 0 && Double.isFinite(radius)) {
      builder.radius(radius);
    }
    return builder.build();
  }

  /** Adds decimal demands, and capacities that range from too small to loose. */
  public static Instance withCapacities(Instance plain, SplittableRandom random) {
    int[] tenths = random.ints(plain.clients().size(), 0, 10).toArray();
    int share = Arrays.stream(tenths).sum() / plain.p().orElseThrow() + 2;
    return plain.toBuilder()
        .demands(Arrays.stream(tenths).mapToDouble(t -> t / 10.0).toArray())
        .capacities(
            random
                .ints(plain.sites().size(), share / 2, 2 * share)
                .mapToDouble(t -> t / 10.0)
                .toArray())
        .build();
  }
}
