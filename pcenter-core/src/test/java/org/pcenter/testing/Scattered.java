package org.pcenter.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.pcenter.distance.Distances;
import org.pcenter.distance.Metric;
import org.pcenter.distance.Points;
import org.pcenter.distance.Rounding;
import org.pcenter.model.Instance;

/** Seeded points that are too many to enumerate. */
public final class Scattered {
  private Scattered() {}

  /** Points in the unit square, each both a client and a site. */
  public static Instance.Builder square(int count) {
    SplittableRandom random = new SplittableRandom(count);
    Points points = Points.planar(random.doubles(count).toArray(), random.doubles(count).toArray());
    return Instance.builder(Distances.ofPoints(points, points, Metric.EUCLIDEAN, Rounding.NONE));
  }

  /** Any metric and rounding, on a grid that may be so coarse that many points coincide. */
  public static Distances any(SplittableRandom random, int sites, int clients) {
    Metric metric = List.of(Metric.values()).get(random.nextInt(3));
    Rounding rounding = List.of(Rounding.values()).get(random.nextInt(4));
    int lines = random.nextBoolean() ? 9 : 900;
    Points first = points(random, sites, lines);
    return Distances.ofPoints(
        first, sites == clients ? first : points(random, clients, lines), metric, rounding);
  }

  private static Points points(SplittableRandom random, int count, int lines) {
    return Points.planar(
        random.ints(count, -lines, lines).mapToDouble(tenths -> tenths / 10.0).toArray(),
        random.ints(count, -lines, lines).mapToDouble(tenths -> tenths / 10.0).toArray());
  }
}
