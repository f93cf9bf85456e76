package org.pcenter.mean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pcenter.model.Instance;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.testing.Enumeration;

class MeanProofTest {
  /** With no search to find the optimum, a false bound or a wrongly closed node would hide it. */
  @Property(tries = 200, seed = "1")
  void fromTheWorstPlanItReachesTheBestToTheLastDigit(@ForAll long seed) {
    Instance instance = MeanInstances.small(new SplittableRandom(seed));
    Run run = MeanInstances.endless(instance);
    Problem problem = run.problem();
    Reach reach = new Reach(problem);
    List<Plan> plans =
        Enumeration.siteSets(instance).stream()
            .filter(open -> open.length == problem.maxSites())
            .map(open -> reach.serve(open).plan())
            .filter(problem::allows)
            .sorted(Comparator.comparingDouble(problem.goal()::valueOf))
            .toList();
    if (plans.isEmpty()) {
      return;
    }
    run.offer(plans.get(seed % 2 == 0 ? plans.size() - 1 : Math.min(1, plans.size() - 1)));
    problem.goal().begin(run);

    MeanProof proof = new MeanProof(run, guide -> {});
    for (int turn = 0; turn < 100 && !run.stopped(); turn++) {
      proof.climb();
    }

    assertThat(run.lower()).isEqualTo(run.upper()).isEqualTo(problem.goal().valueOf(plans.get(0)));
  }
}
