package org.pcenter.mean;

import java.util.concurrent.atomic.AtomicReference;
import org.pcenter.descent.CoveringMethod;
import org.pcenter.proof.Race;
import org.pcenter.search.Method;
import org.pcenter.search.Run;

/**
 * The default algorithm for the least mean without capacities: a first plan, then annealing against
 * a Lagrangian proof, whose prices tell the annealing which sites are worth trying.
 */
public final class MeanMethod implements Method {
  @Override
  public void search(Run run) {
    FirstPlan.offer(run);
    if (run.best() != null && !run.stopped()) {
      AtomicReference<Guide> guide = new AtomicReference<>(Guide.NONE);
      Race.run(
          run,
          random -> new MeanSearch(run, guide::get, random),
          () -> new MeanProof(run, guide::set));
    }
  }

  @Override
  public Method forFollowUps() {
    return new CoveringMethod();
  }
}
