package org.pcenter.uncapacitated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.distance.Distances;
import org.pcenter.distance.Metric;
import org.pcenter.distance.Points;
import org.pcenter.distance.Rounding;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.solve.AnnealingOptions;
import org.pcenter.solve.Listener;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;
import org.pcenter.solve.Solver;
import org.pcenter.solve.StopReason;
import org.pcenter.testing.Enumeration;
import org.pcenter.testing.TinyInstances;
import org.pcenter.uncapacitated.Algorithm.Kind;

/** The paper's annealing and its comparators, as a library user sees them. */
class HeuristicsTest {
  private static final Solver SOLVER = new UncapacitatedSolver();

  private static Options.Builder using(String algorithm) {
    return Options.builder().algorithm(algorithm).bounds(false).threads(1);
  }

  private static Options.Builder briefly(Algorithm algorithm, String suffix) {
    Options.Builder options = using(algorithm.label + suffix);
    return algorithm.kind == Kind.CONSTRUCTION ? options : options.iterations(300);
  }

  private static Instance scattered(int count, int p, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = random.doubles(count, 0, 30).toArray();
    return plane(x, random.doubles(count, 0, 30).toArray(), p);
  }

  private static Instance line(int p, double... x) {
    return plane(x, new double[x.length], p);
  }

  private static Instance plane(double[] x, double[] y, int p) {
    Points points = Points.planar(x, y);
    return Instance.builder(Distances.ofPoints(points, points, Metric.EUCLIDEAN, Rounding.CEIL))
        .p(p)
        .build();
  }

  /** Asymmetric, rectangular or partly unreachable, with fixed and excluded sites and weights. */
  private static Instance tiny(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance plain = TinyInstances.plain(random);
    Instance ruled = TinyInstances.withRules(plain, random, false);
    return ruled.toBuilder().outliers(0).p(plain.p().orElseThrow()).build();
  }

  private static List<String> ids(Result result) {
    return result.sites().stream().map(Result.OpenSite::id).toList();
  }

  @Property(seed = "1", tries = 200)
  void everyAlgorithmGivesAVerifiedPlanWhereOneExists(@ForAll long seed) {
    Instance instance = tiny(seed);
    double optimum = Enumeration.optimum(instance);
    for (Algorithm algorithm : Algorithm.values()) {
      Result plain = SOLVER.solve(instance, briefly(algorithm, "").build());
      Result chained = SOLVER.solve(instance, briefly(algorithm, "+interchange").build());
      assertThat(plain.hasPlan()).as(algorithm.label).isEqualTo(Double.isFinite(optimum));
      assertThat(chained.radius()).as(algorithm.label).isBetween(optimum, plain.radius());
    }
  }

  @Property(seed = "2", tries = 200)
  void theMetaheuristicsEqualEnumeration(@ForAll long seed) {
    Instance instance = tiny(seed);
    for (String name : List.of("anneal", "vns", "tabu1", "tabu2")) {
      Result result = SOLVER.solve(instance, using(name).iterations(300).runs(4).build());
      assertThat(result.radius()).as(name).isEqualTo(Enumeration.optimum(instance));
    }
  }

  @Property(seed = "3", tries = 20)
  void interchangeEndsWhereNoSwapHelps(@ForAll long seed) {
    Instance instance = scattered(25, 4, seed);
    for (String name : List.of("interchange", "greedy+interchange", "alternate+interchange")) {
      Result result = SOLVER.solve(instance, using(name).build());
      for (int swap = 0; swap < 4 * 25; swap++) {
        int[] open = ids(result).stream().mapToInt(instance.sites()::indexOf).toArray();
        open[swap % 4] = swap / 4;
        assertThat(Enumeration.radius(instance, open)).isGreaterThanOrEqualTo(result.radius());
      }
    }
  }

  @Property(seed = "4", tries = 30)
  void binarySearchIsWithinTwiceTheOptimumOfAMetric(@ForAll long seed) {
    Instance instance = scattered(10, 3, seed);
    assertThat(SOLVER.solve(instance, using("binary-search").build()).radius())
        .isLessThanOrEqualTo(2 * Enumeration.optimum(instance));
  }

  @Test
  void greedyPlusEscapesTheFirstChoiceThatTrapsGreedy() {
    Instance instance = line(2, 0, 3, 6, 14, 17, 20);
    assertThat(SOLVER.solve(instance, using("greedy").build()).radius()).isEqualTo(6);
    assertThat(SOLVER.solve(instance, using("greedy-plus").build()).radius()).isEqualTo(3);
  }

  @Test
  void alternateMovesEachSiteToTheCenterOfItsCluster() {
    Options options = using("alternate").start(List.of("1", "6")).build();
    assertThat(ids(SOLVER.solve(line(2, 0, 3, 6, 14, 17, 20), options))).containsExactly("2", "5");
  }

  @ParameterizedTest
  @EnumSource
  void threadsChangeNeitherThePlanNorTheTable(Algorithm algorithm) {
    Instance instance = scattered(40, 12, 1);
    for (double target : new double[] {0, 7}) {
      Options.Builder options = briefly(algorithm, "").runs(9).target(target);
      Result one = SOLVER.solve(instance, options.threads(1).build());
      Result many = SOLVER.solve(instance, options.threads(4).build());
      assertThat(one.replications()).hasSize(9);
      assertThat(figures(many)).isEqualTo(figures(one));
    }
  }

  private static List<Object> figures(Result result) {
    return List.of(
        ids(result),
        result.iterations(),
        result.iterationsToBest(),
        result.stopReason(),
        result.parameters(),
        result.replications().stream()
            .map(each -> each.radius() + " " + each.iterations() + " " + each.iterationsToBest())
            .toList());
  }

  @Test
  void theTraceFollowsEachReplicationFromTheStartingToTheFinalTemperature() {
    List<double[]> rows = new ArrayList<>();
    AnnealingOptions traced =
        AnnealingOptions.builder()
            .trace(
                (run, step, t, radius, best) ->
                    rows.add(new double[] {run, (double) step, t, best}))
            .build();
    Options options = using("anneal").iterations(50).runs(2).threads(2).annealing(traced).build();

    Result result = SOLVER.solve(scattered(30, 3, 1), options);

    Result.Replication second = result.replications().get(1);
    assertThat(rows).hasSize(2 * 51);
    assertThat(result.iterations()).isEqualTo(2 * 50);
    assertThat(rows.get(51)).startsWith(2, 0);
    assertThat(rows.get(51)[2]).isEqualTo(result.parameters().get("startTemperature"));
    assertThat(rows.get(101)[2])
        .isCloseTo(result.parameters().get("finalTemperature"), within(1e-9));
    assertThat(rows.stream().skip(51).filter(row -> row[3] == second.radius()).findFirst())
        .hasValueSatisfying(row -> assertThat((long) row[1]).isEqualTo(second.iterationsToBest()));
  }

  @ParameterizedTest
  @EnumSource
  void findsOneSiteForEachOfManyIslands(Algorithm algorithm) {
    double[][] islands = new double[90][90];
    for (int site = 0; site < 90; site++) {
      int from = site;
      Arrays.setAll(
          islands[site], to -> from / 3 == to / 3 ? Math.abs(from - to) : Double.POSITIVE_INFINITY);
    }
    Instance instance = Instance.builder(Distances.ofMatrix(islands)).p(30).build();
    assertThat(SOLVER.solve(instance, briefly(algorithm, "").build()).radius()).isBetween(1.0, 2.0);
  }

  @ParameterizedTest
  @EnumSource
  void givesAPlanEvenWithNoTime(Algorithm algorithm) {
    Options options = using(algorithm.label).timeLimit(Duration.ZERO).runs(3).build();
    for (int size : new int[] {30, 400}) {
      Result result = SOLVER.solve(scattered(size, 5, 1), options);
      assertThat(result.sites()).hasSize(5);
      assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"anneal", "vns", "tabu2"})
  void cancellingEndsAnEndlessSearch(String algorithm) {
    AtomicInteger polls = new AtomicInteger();
    Listener impatient =
        new Listener() {
          @Override
          public boolean isCancelled() {
            return polls.incrementAndGet() > 100;
          }
        };
    AnnealingOptions.Builder shortWalk = AnnealingOptions.builder();
    if (algorithm.equals("anneal")) {
      shortWalk.calibrationSteps(10);
    }
    Options.Builder options = using(algorithm).iterations(Long.MAX_VALUE).runs(5).threads(2);
    options.annealing(shortWalk.build()).listener(impatient);

    Result result = SOLVER.solve(scattered(30, 3, 1), options.build());

    assertThat(result.hasPlan()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  @Test
  void refusesWhatAnAlgorithmCannotHonour() {
    Instance plain = scattered(10, 3, 1);
    AnnealingOptions cooler = AnnealingOptions.builder().finalAcceptance(0.001).build();
    AnnealingOptions heating = AnnealingOptions.builder().finalTemperature(1e9).build();
    assertRefused(plain, using("auto").annealing(cooler), "annealing options");
    assertRefused(plain, using("vns").annealing(cooler), "annealing options");
    assertRefused(plain, using("anneal").annealing(heating), "above the starting temperature");
    assertRefused(plain, using("auto").runs(2), "--runs");
    assertRefused(plain, using("greedy").iterations(5), "--iterations");
    assertRefused(plain, using("binary-search").start(List.of("1")), "--start");
    assertRefused(plain, using("auto+interchange"), "no algorithm 'auto+interchange'");
    assertRefused(plain.toBuilder().outliers(1).build(), using("anneal"), "--outliers");
    assertRefused(plain.toBuilder().backup(2).build(), using("tabu1"), "--backup");
    assertRefused(plain.toBuilder().radius(5).build(), using("alternate"), "--radius");
  }

  @Test
  void refusesAMatrixThatTheHeapCannotHold() {
    assertRefused(scattered(150_000, 1, 1), using("anneal"), "use the default algorithm");
  }

  private static void assertRefused(Instance instance, Options.Builder options, String words) {
    assertThatThrownBy(() -> SOLVER.solve(instance, options.build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
