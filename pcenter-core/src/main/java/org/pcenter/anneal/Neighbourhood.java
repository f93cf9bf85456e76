package org.pcenter.anneal;

import java.util.random.RandomGenerator;

/**
 * A current solution and the moves that lead away from it. A move is priced apart from being made:
 * each {@link #propose} is followed by one {@link #accept} or {@link #reject}.
 */
public interface Neighbourhood {
  /** The cost of the current solution, to be minimised. Infinite if it is not feasible. */
  double cost();

  /**
   * Draws a move and returns the cost that it would give. A move that costs more than {@code limit}
   * will be rejected, so pricing may stop, and return any value above the limit, once that is
   * certain.
   */
  double propose(RandomGenerator random, double limit);

  /** Makes the move last proposed. */
  void accept();

  /** Drops the move last proposed. Needed only if pricing changes the solution. */
  default void reject() {}

  /** Called when the current solution is the first or the best of a run: the time to copy it. */
  default void keepBest() {}
}
