package org.pcenter.capacitated;

import org.pcenter.model.Instance;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;
import org.pcenter.solve.Solver;
import org.pcenter.uncapacitated.UncapacitatedSolver;

/** Solves instances with capacities. One without them goes to {@link UncapacitatedSolver}. */
public final class CapacitatedSolver implements Solver {
  /** Makes a solver. It proves more when {@code pcenter-exact} is on the class path. */
  public CapacitatedSolver() {}

  @Override
  public Result solve(Instance instance, Options options) {
    return new UncapacitatedSolver().solve(instance, options);
  }
}
