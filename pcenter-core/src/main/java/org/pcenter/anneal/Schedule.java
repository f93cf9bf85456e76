package org.pcenter.anneal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleUnaryOperator;

/**
 * The temperatures of a run, one for each iteration.
 *
 * @param start the first temperature
 * @param iterations the number of moves to try
 * @param cooling gives the next temperature from the current one
 */
public record Schedule(double start, long iterations, DoubleUnaryOperator cooling) {
  /** Checks that the temperature is positive and the count is not negative. */
  public Schedule {
    checkArgument(start > 0, "the starting temperature is %s; it must be above 0", start);
    checkArgument(iterations >= 0, "iterations is %s; it cannot be negative", iterations);
  }

  /** Cools by t ← t / (1 + b·t), after Lundy and Mees (1986). Most of it is near the end. */
  public static Schedule lundyMees(double start, double end, long iterations) {
    double b = lundyMeesRate(start, end, iterations);
    return new Schedule(start, iterations, t -> t / (1 + b * t));
  }

  /** The b of {@link #lundyMees}: (start − end) / (iterations · start · end). */
  public static double lundyMeesRate(double start, double end, long iterations) {
    checkRange(start, end);
    return (1 / end - 1 / start) / iterations;
  }

  /** Cools by a constant factor. */
  public static Schedule geometric(double start, double end, long iterations) {
    checkRange(start, end);
    double factor = Math.pow(end / start, 1.0 / iterations);
    return new Schedule(start, iterations, t -> t * factor);
  }

  private static void checkRange(double start, double end) {
    checkArgument(
        end > 0 && end <= start && Double.isFinite(start),
        "cannot cool from %s to %s; temperatures must be finite, above 0 and not rising",
        start,
        end);
  }
}
