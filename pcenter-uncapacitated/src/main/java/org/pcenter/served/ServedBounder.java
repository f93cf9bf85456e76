package org.pcenter.served;

import java.math.RoundingMode;
import org.pcenter.proof.Bounder;
import org.pcenter.search.Demands;
import org.pcenter.search.Problem;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;
import org.pcenter.served.proof.BranchAndBound;
import org.pcenter.served.question.Offers;
import org.pcenter.served.question.Questions;

/** Raises the bound on the unserved demand, with one tree that follows the best plan down. */
final class ServedBounder implements Bounder {
  private static final long SLICE = Searcher.SECOND / 10;

  /** A tree is hopeless if doubling its work has done less than this share of what is left. */
  private static final double HOPELESS = 0.1;

  /** The first branches say little about the tree, so none is hopeless before this much work. */
  private static final long TRIAL = Searcher.SECOND;

  /** What a slice of a hopeless tree counts for, so that the search gets most of the time. */
  private static final double HOPELESS_SECONDS = 3;

  private final Run run;
  private final Demands demands;
  private final BranchAndBound tree;
  private long nextReview = TRIAL;
  private double progressAtReview;
  private boolean hopeless;

  ServedBounder(Run run, Questions questions) {
    this.run = run;
    Problem problem = run.problem();
    demands = problem.demands();
    tree =
        new BranchAndBound(
            questions.forProof(problem.maxRadius()).withSites(problem.maxSites()),
            cutoff(),
            questions.mostPairs() / 2,
            new Offers(run)::offer);
  }

  private long cutoff() {
    return demands.unitsIn(run.upper(), RoundingMode.HALF_EVEN) - 1;
  }

  @Override
  public double climb() {
    tree.lowerCutoff(cutoff());
    tree.advance(SLICE, run::stopped);
    run.raiseBound(demands.amount(tree.bound()));
    if (tree.isOver()) {
      return Double.NaN;
    }
    if (tree.work() >= nextReview && !tree.isAtRoot()) {
      hopeless = tree.progress() - progressAtReview < HOPELESS * (1 - tree.progress());
      progressAtReview = tree.progress();
      nextReview = 2 * tree.work();
    }
    return hopeless ? HOPELESS_SECONDS : (double) SLICE / Searcher.SECOND;
  }
}
