package org.pcenter.descent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pcenter.model.Instance;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;
import org.pcenter.solve.Solver;
import org.pcenter.testing.Enumeration;
import org.pcenter.testing.TinyInstances;
import org.pcenter.uncapacitated.UncapacitatedSolver;

class CoveringMethodTest {
  private static final Solver SOLVER = new UncapacitatedSolver();

  private static Options steps(long count) {
    return Options.builder().threads(1).iterations(count).build();
  }

  @Property(tries = 1500, seed = "1")
  void findsTheEnumeratedOptimum(@ForAll long seed) {
    assertOptimal(TinyInstances.plain(new SplittableRandom(seed)));
  }

  @Property(tries = 4000, seed = "2")
  void findsTheEnumeratedOptimumUnderAnyMixOfRules(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    assertOptimal(TinyInstances.withRules(TinyInstances.plain(random), random, true));
  }

  private static void assertOptimal(Instance instance) {
    double optimum = Enumeration.optimum(instance);
    Result result = SOLVER.solve(instance, steps(60_000));
    if (optimum == Double.POSITIVE_INFINITY) {
      assertThat(result.hasPlan()).isFalse();
    } else if (instance.radius().isPresent()) {
      assertThat(result.p()).isEqualTo((int) optimum);
      assertThat(result.pLowerBound().orElseThrow()).isLessThanOrEqualTo(result.p());
      assertThat(result.lowerBound())
          .isLessThanOrEqualTo(Enumeration.optimum(instance.toBuilder().p(result.p()).build()));
    } else {
      assertThat(result.radius()).isEqualTo(optimum);
      assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
    }
  }
}
