package org.pcenter.anneal;

import java.time.Instant;
import java.time.InstantSource;

/** Ends a run before its schedule does. The named rules keep no state, so they can be reused. */
@FunctionalInterface
public interface StopRule {
  /** Asked before each move. */
  boolean stops(Step step);

  /** Stops at a cost that is good enough. */
  static StopRule target(double cost) {
    return step -> step.bestCost() <= cost;
  }

  /** Stops after this many moves without a new best. */
  static StopRule stalledFor(long iterations) {
    return step -> step.iteration() - step.bestIteration() >= iterations;
  }

  /** Stops when the clock reaches the deadline. */
  static StopRule deadline(InstantSource clock, Instant deadline) {
    return step -> !clock.instant().isBefore(deadline);
  }
}
