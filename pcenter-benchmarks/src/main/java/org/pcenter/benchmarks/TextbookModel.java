package org.pcenter.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import org.pcenter.model.Instance;

/** The assignment model of the textbooks, which spopt solves, on OR-Tools' SCIP. */
final class TextbookModel {
  private TextbookModel() {}

  /** Returns the radius, or NaN if it is not proven optimal within the limit. */
  static double solve(Instance instance, Duration limit) {
    Loader.loadNativeLibraries();
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      int p = instance.p().orElseThrow();
      MPVariable radius = solver.makeNumVar(0, MPSolver.infinity(), "");
      MPVariable[] open = solver.makeBoolVarArray(instance.sites().size());
      MPConstraint count = solver.makeConstraint(p, p);
      for (MPVariable site : open) {
        count.setCoefficient(site, 1);
      }
      for (int client = 0; client < instance.clients().size(); client++) {
        MPConstraint once = solver.makeConstraint(1, 1);
        MPConstraint within = solver.makeConstraint(-MPSolver.infinity(), 0);
        within.setCoefficient(radius, -1);
        for (int site = 0; site < open.length; site++) {
          MPVariable serves = solver.makeBoolVar("");
          once.setCoefficient(serves, 1);
          within.setCoefficient(serves, instance.distances().between(site, client));
          MPConstraint onlyIfOpen = solver.makeConstraint(-MPSolver.infinity(), 0);
          onlyIfOpen.setCoefficient(serves, 1);
          onlyIfOpen.setCoefficient(open[site], -1);
        }
      }
      solver.objective().setCoefficient(radius, 1);
      solver.objective().setMinimization();
      solver.setTimeLimit(limit.toMillis());
      return solver.solve() == MPSolver.ResultStatus.OPTIMAL ? radius.solutionValue() : Double.NaN;
    } finally {
      solver.delete();
    }
  }
}
