package org.pcenter.anneal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.DoubleSummaryStatistics;
import java.util.random.RandomGenerator;

/**
 * How much a move can raise the cost, which sets the scale of the temperatures.
 *
 * @param largestRise the largest increase of the cost in one move
 * @param meanRise the mean of the increases; moves that lower or keep the cost do not count
 */
public record Calibration(double largestRise, double meanRise) {
  /** Checks that both are positive. */
  public Calibration {
    checkArgument(largestRise > 0 && meanRise > 0, "a rise must be above 0");
  }

  /**
   * Measures the rises on a random walk, which accepts every move except one to an infinite cost.
   * If the cost never rises there is no scale to measure, and both figures are 1.
   */
  public static Calibration walk(Neighbourhood state, RandomGenerator random, long steps) {
    return walk(state, random, steps, step -> false);
  }

  /** The same, with a rule that can end the walk early. */
  public static Calibration walk(
      Neighbourhood state, RandomGenerator random, long steps, StopRule stopRule) {
    DoubleSummaryStatistics rises = new DoubleSummaryStatistics();
    double[] previous = {state.cost()};
    new Annealer(new Schedule(Double.POSITIVE_INFINITY, steps, t -> t))
        .until(stopRule)
        .watchedBy(
            step -> {
              if (step.cost() > previous[0]) {
                rises.accept(step.cost() - previous[0]);
              }
              previous[0] = step.cost();
            })
        .run(state, random);
    return rises.getCount() == 0
        ? new Calibration(1, 1)
        : new Calibration(rises.getMax(), Math.min(rises.getAverage(), rises.getMax()));
  }

  /** The temperature at which the largest rise is accepted with this probability. */
  public double startTemperature(double acceptance) {
    return temperature(largestRise, acceptance);
  }

  /** The temperature at which the mean rise is accepted with this probability. */
  public double finalTemperature(double acceptance) {
    return temperature(meanRise, acceptance);
  }

  private static double temperature(double rise, double acceptance) {
    checkArgument(
        acceptance > 0 && acceptance < 1,
        "the acceptance is %s; it must be between 0 and 1",
        acceptance);
    return Math.min(-rise / Math.log(acceptance), Double.MAX_VALUE);
  }
}
