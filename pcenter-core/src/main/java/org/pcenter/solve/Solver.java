package org.pcenter.solve;

import org.pcenter.model.InputException;
import org.pcenter.model.Instance;

/**
 * Finds a plan. A solver keeps no state, so several threads may call it at once. It never prints or
 * exits, and every thread that it starts has ended when it returns.
 */
public interface Solver {
  /**
   * Returns the best plan found, which has passed the verifier. If the calling thread is
   * interrupted, this returns the best so far and leaves the interrupt flag set.
   *
   * @throws InputException if the instance has neither p nor a radius, or the algorithm cannot
   *     honour the instance or an option
   */
  Result solve(Instance instance, Options options);

  /** Solves with the default options. */
  default Result solve(Instance instance) {
    return solve(instance, Options.builder().build());
  }
}
