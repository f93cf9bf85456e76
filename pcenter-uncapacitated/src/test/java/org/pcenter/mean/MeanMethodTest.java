package org.pcenter.mean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pcenter.model.Instance;
import org.pcenter.solve.Result;
import org.pcenter.solve.Solver;
import org.pcenter.solve.Status;
import org.pcenter.testing.Enumeration;
import org.pcenter.uncapacitated.UncapacitatedSolver;

class MeanMethodTest {
  private static final Solver SOLVER = new UncapacitatedSolver();

  @Property(tries = 600, seed = "1")
  void provesTheEnumeratedOptimumUnderAnyMixOfRules(@ForAll long seed) {
    Instance instance = MeanInstances.tiny(new SplittableRandom(seed));
    double optimum = Enumeration.optimum(instance);

    Result result = SOLVER.solve(instance, MeanInstances.steps(200_000).build());

    if (optimum == Double.POSITIVE_INFINITY) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.value()).isBetween(optimum * (1 - 1e-14), optimum * (1 + 1e-14));
    }
  }
}
