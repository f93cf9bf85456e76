package org.pcenter.uncapacitated;

import org.pcenter.descent.CoveringMethod;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.search.Pipeline;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;
import org.pcenter.solve.Solver;

/**
 * Solves instances without capacities, with the covering search ("auto"), the paper's annealing or
 * one of its comparators.
 */
public final class UncapacitatedSolver implements Solver {
  /** Makes a solver. It proves more when {@code pcenter-exact} is on the class path. */
  public UncapacitatedSolver() {}

  @Override
  public Result solve(Instance instance, Options options) {
    if (instance.isCapacitated()) {
      throw new InputException(
          "the instance has capacities; use CapacitatedSolver, or drop them with uncapacitated()");
    }
    return Pipeline.solve(instance, options, new CoveringMethod());
  }
}
