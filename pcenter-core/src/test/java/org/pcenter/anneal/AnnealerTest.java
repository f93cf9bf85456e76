package org.pcenter.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class AnnealerTest {
  private final RandomGenerator random = new SplittableRandom(1);

  /** Splits numbers into two heaps of equal sum, by moving one number at a time. */
  private static final class Partition implements Neighbourhood {
    final int[] signed = {31, 7, 12, 45, 28, 19, 3, 52, 36, 14, 23, 40};
    int[] best = {};
    int sum = Arrays.stream(signed).sum();
    int moved;

    @Override
    public double cost() {
      return Math.abs(sum);
    }

    @Override
    public double propose(RandomGenerator random, double limit) {
      moved = random.nextInt(signed.length);
      return Math.abs(sum - 2 * signed[moved]);
    }

    @Override
    public void accept() {
      sum -= 2 * signed[moved];
      signed[moved] = -signed[moved];
    }

    @Override
    public void keepBest() {
      best = signed.clone();
    }
  }

  /** Proposes the given changes of cost in turn. */
  private static final class Script implements Neighbourhood {
    final double[] changes;
    double cost;
    double proposed;
    int accepted;
    int rejected;

    Script(double... changes) {
      this.changes = changes;
    }

    @Override
    public double cost() {
      return cost;
    }

    @Override
    public double propose(RandomGenerator random, double limit) {
      proposed = cost + changes[(accepted + rejected) % changes.length];
      return proposed;
    }

    @Override
    public void accept() {
      cost = proposed;
      accepted++;
    }

    @Override
    public void reject() {
      rejected++;
    }
  }

  private static Annealer at(double temperature, long iterations) {
    return new Annealer(new Schedule(temperature, iterations, t -> t));
  }

  private double[] temperatures(Schedule schedule) {
    DoubleArrayList seen = new DoubleArrayList();
    new Annealer(schedule).watchedBy(s -> seen.add(s.temperature())).run(new Script(0), random);
    return seen.toDoubleArray();
  }

  @Test
  void splitsNumbersIntoEqualHeaps() {
    Partition heaps = new Partition();
    Calibration rises = Calibration.walk(new Partition(), random, 1_000);
    Schedule schedule =
        Schedule.geometric(rises.startTemperature(0.95), rises.finalTemperature(0.01), 100_000);

    Step last = new Annealer(schedule).until(StopRule.target(0)).run(heaps, random);

    assertThat(Arrays.stream(heaps.best).sum()).isZero();
    assertThat(last.bestCost()).isZero();
    assertThat(last.iteration()).isEqualTo(last.bestIteration()).isLessThan(100_000);
  }

  @Test
  void lundyMeesRaisesTheInverseTemperatureInEqualSteps() {
    assertThat(temperatures(Schedule.lundyMees(1, 0.25, 3)))
        .containsExactly(new double[] {1, 1 / 2.0, 1 / 3.0, 1 / 4.0}, within(1e-15));
  }

  @Test
  void geometricCoolingKeepsOneRatio() {
    assertThat(temperatures(Schedule.geometric(8, 1, 3)))
        .containsExactly(new double[] {8, 4, 2, 1}, within(1e-14));
  }

  @Test
  void acceptsARiseWithTheMetropolisProbability() {
    Script rises = new Script(3);
    at(2, 100_000).run(rises, random);
    assertThat(rises.accepted / 100_000.0).isCloseTo(Math.exp(-1.5), within(0.005));
    assertThat(rises.accepted + rises.rejected).isEqualTo(100_000);
  }

  @Test
  void acceptsEveryMoveThatIsNoWorseHoweverCold() {
    Script moves = new Script(-1, 0, 1);
    Step last = at(Double.MIN_VALUE, 9).run(moves, random);
    assertThat(moves.accepted).isEqualTo(6);
    assertThat(last.bestCost()).isEqualTo(-3);
    assertThat(last.bestIteration()).isEqualTo(7);
  }

  @Test
  void calibrationAveragesOnlyTheFiniteRises() {
    Script moves = new Script(2, 0, -5, Double.POSITIVE_INFINITY, 10);
    Calibration rises = Calibration.walk(moves, random, 50);
    assertThat(rises).isEqualTo(new Calibration(10, 6));
    assertThat(Math.exp(-10 / rises.startTemperature(0.95))).isCloseTo(0.95, within(1e-12));
    assertThat(Math.exp(-6 / rises.finalTemperature(0.01))).isCloseTo(0.01, within(1e-12));
  }

  @Test
  void aFlatLandscapeStillGivesASchedule() {
    assertThat(Calibration.walk(new Script(0), random, 50)).isEqualTo(new Calibration(1, 1));
  }

  @Test
  void stopsByWhicheverRuleHoldsFirst() {
    Annealer annealer = at(1, 100).until(StopRule.stalledFor(5)).until(StopRule.target(-3));
    assertThat(annealer.run(new Script(0), random).iteration()).isEqualTo(5);
    assertThat(annealer.run(new Script(-1), random).iteration()).isEqualTo(3);
  }

  @Test
  void stopsAtTheDeadline() {
    InstantSource clock = mock(InstantSource.class);
    Instant deadline = Instant.ofEpochSecond(10);
    when(clock.instant()).thenReturn(Instant.EPOCH).thenReturn(Instant.EPOCH).thenReturn(deadline);
    Step last = at(1, 100).until(StopRule.deadline(clock, deadline)).run(new Script(0), random);
    assertThat(last.iteration()).isEqualTo(2);
  }

  @Test
  void refusesToHeatUp() {
    assertThatThrownBy(() -> Schedule.lundyMees(1, 2, 10)).hasMessageContaining("not rising");
  }
}
