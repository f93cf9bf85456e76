package org.pcenter.mean;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pcenter.proof.Bounder;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;

/** Raises the bound at the root until that stalls, and then by branching. */
final class MeanProof implements Bounder {
  private static final long BRANCHING_TURN = Searcher.SECOND / 5;

  private final Run run;
  private final RootBound root;
  private @Nullable Branching branching;

  /** The best total when the branching began, or was found not to fit. */
  private double upperAtStall = Double.NaN;

  MeanProof(Run run, Consumer<Guide> guides) {
    this.run = run;
    root = new RootBound(run, new Grain(run.problem().demands()), guides);
  }

  @Override
  public double climb() {
    long before = work();
    if (branching != null) {
      branching.advance(BRANCHING_TURN);
    } else if (!root.hasStalled()) {
      root.improve();
    } else if (run.upper() != upperAtStall) {
      root.improve();
      upperAtStall = run.upper();
      branching = root.branching().orElse(null);
    } else {
      return Double.NaN;
    }
    return (double) (work() - before) / Searcher.SECOND;
  }

  private long work() {
    return root.work() + (branching == null ? 0 : branching.work());
  }
}
