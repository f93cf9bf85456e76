package org.pcenter.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pcenter.testing.TinyInstances;

class DistancesTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  @Property(tries = 400, seed = "1")
  void rangeQueriesAgreeWithSingleDistances(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Distances distances =
        TinyInstances.distances(random, random.nextInt(1, 120), random.nextInt(1, 120));
    Proximity proximity = distances.newProximity();
    int site = random.nextInt(distances.siteCount());
    int client = random.nextInt(distances.clientCount());
    double limit = distances.between(site, client);

    Map<Integer, Double> clients = new HashMap<>();
    proximity.clientsWithin(site, limit, (c, d) -> assertThat(clients.put(c, d)).isNull());
    Map<Integer, Double> sites = new HashMap<>();
    proximity.sitesWithin(client, limit, (s, d) -> assertThat(sites.put(s, d)).isNull());

    assertThat(clients)
        .isEqualTo(scan(distances.clientCount(), c -> distances.between(site, c), limit));
    assertThat(sites)
        .isEqualTo(scan(distances.siteCount(), s -> distances.between(s, client), limit));
    assertThat(proximity.fromSite(site, client)).isEqualTo(limit);
    assertThat(proximity.toClient(site, client, limit)).isEqualTo(limit);
  }

  private static Map<Integer, Double> scan(int count, IntToDoubleFunction distance, double limit) {
    return IntStream.range(0, count)
        .filter(i -> distance.applyAsDouble(i) <= limit && distance.applyAsDouble(i) < FAR)
        .boxed()
        .collect(Collectors.toMap(i -> i, distance::applyAsDouble));
  }

  @Property(tries = 300, seed = "2")
  void theNearestSitesAreAmongThoseVisited(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Distances distances = TinyInstances.distances(random, 70, 30);
    int[] open = random.ints(random.nextInt(1, 150), 0, 70).distinct().toArray();
    int count = random.nextInt(1, 4);
    List<Map<Integer, Double>> visited =
        Stream.<Map<Integer, Double>>generate(HashMap::new).limit(30).toList();

    distances
        .newProximity()
        .nearest(open, count, (s, c, d) -> assertThat(visited.get(c).put(s, d)).isNull());

    for (int i = 0; i < 30; i++) {
      int client = i;
      assertThat(visited.get(client).values().stream().sorted().limit(count).toList())
          .isEqualTo(
              Arrays.stream(open)
                  .mapToObj(site -> distances.between(site, client))
                  .filter(d -> d < FAR)
                  .sorted()
                  .limit(count)
                  .toList());
    }
  }

  @Property(tries = 200, seed = "3")
  void shortestPathsEqualFloydWarshall(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(1, 15);
    int[] from = random.ints(2L * nodes, 0, nodes).toArray();
    int[] to = random.ints(2L * nodes, 0, nodes).toArray();
    double[] lengths = random.ints(2L * nodes, 0, 20).asDoubleStream().toArray();
    double[][] expected = new double[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      Arrays.fill(expected[node], FAR);
      expected[node][node] = 0;
    }
    for (int arc = 0; arc < from.length; arc++) {
      expected[from[arc]][to[arc]] = Math.min(expected[from[arc]][to[arc]], lengths[arc]);
    }
    for (int via = 0; via < nodes; via++) {
      for (double[] row : expected) {
        for (int node = 0; node < nodes; node++) {
          row[node] = Math.min(row[node], row[via] + expected[via][node]);
        }
      }
    }

    Distances distances = network(Graph.directed(nodes, from, to, lengths));

    for (int pair = 0; pair < nodes * nodes; pair++) {
      assertThat(distances.between(pair / nodes, pair % nodes))
          .isEqualTo(expected[pair / nodes][pair % nodes]);
    }
  }

  private static Distances network(Graph graph) {
    int[] nodes = IntStream.range(0, graph.nodeCount()).toArray();
    return Distances.ofNetwork(graph, nodes, nodes);
  }

  @Test
  void decimalLengthsAddUpExactly() {
    Distances path =
        network(Graph.undirected(3, new int[] {0, 1}, new int[] {1, 2}, new double[] {0.1, 0.2}));
    assertThat(path.between(0, 2)).isEqualTo(0.3);
    assertThat(path.between(2, 0)).isEqualTo(0.3);
  }

  @Test
  void aLengthThatWouldSwampTheOthersIsRefused() {
    assertThatThrownBy(
            () -> Graph.directed(3, new int[] {0, 1}, new int[] {1, 2}, new double[] {0.5, 1e30}))
        .hasMessageContaining("1.0E30");
  }

  @Test
  void aDegreeAcrossTheAntimeridianIsOneDegreeOfArc() {
    Points points = Points.geographic(new double[] {179.5, -179.5}, new double[] {0, 0});
    Distances distances = Distances.ofPoints(points, points, Metric.HAVERSINE, Rounding.NONE);
    assertThat(distances.between(0, 1)).isCloseTo(6371.0088 * Math.PI / 180, within(1e-9));
  }

  @Test
  void ofARepeatedPairTheShortestCountsAndAnAbsentOneIsUnreachable() {
    Distances pairs =
        Distances.ofPairs(1, 2, new int[] {0, 0}, new int[] {1, 1}, new double[] {4, 9});
    assertThat(pairs.between(0, 1)).isEqualTo(4);
    assertThat(pairs.between(0, 0)).isInfinite();
  }

  @Test
  void distancesThatAreEqualOnPaperAreEqual() {
    Points points =
        Points.planar(new double[] {0.1, 0.4, 1651.3, 1651.6}, new double[] {0.7, 1.1, 9.9, 10.3});
    Distances straight = Distances.ofPoints(points, points, Metric.EUCLIDEAN, Rounding.NONE);
    Distances grid = Distances.ofPoints(points, points, Metric.MANHATTAN, Rounding.NONE);

    assertThat(straight.between(0, 1)).isEqualTo(0.5).isEqualTo(straight.between(2, 3));
    assertThat(grid.between(0, 1)).isEqualTo(0.7).isEqualTo(grid.between(2, 3));
    Map<Integer, Double> found = new HashMap<>();
    straight.newProximity().clientsWithin(2, 0.5, found::put);
    assertThat(found).isEqualTo(Map.of(2, 0.0, 3, 0.5));
  }
}
