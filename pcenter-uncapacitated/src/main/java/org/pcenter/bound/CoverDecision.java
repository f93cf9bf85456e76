package org.pcenter.bound;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pcenter.proof.Cover;
import org.pcenter.proof.Provers;
import org.pcenter.proof.Verdict;
import org.pcenter.search.Searcher;

/** The means of deciding one reduced question, cheapest first. It resumes where it left off. */
final class CoverDecision {
  /** CP-SAT learns from conflicts, which pays where a client has few sites. */
  private static final int SPARSE = 16;

  private final Cover cover;
  private final Provers provers;
  private final @Nullable Branching branching;
  private boolean relaxed;

  CoverDecision(Cover cover, Provers provers) {
    this.cover = cover;
    this.provers = provers;
    branching = cover.allowance().isNone() ? new Branching(cover) : null;
  }

  Cover cover() {
    return cover;
  }

  /** At effort 0 the branching gets only the least work, and the prover is not loaded. */
  Verdict advance(double effort, long leastWork, BooleanSupplier stop) {
    if (!relaxed && CoverBounds.refutes(cover, stop)) {
      return new Verdict.Impossible();
    }
    relaxed = true;
    Verdict verdict =
        branching == null
            ? new Verdict.Undecided()
            : branching.advance(leastWork + (long) (effort * Searcher.SECOND), stop);
    if (verdict instanceof Verdict.Undecided && effort > 0 && !stop.getAsBoolean()) {
      boolean suits = branching == null || cover.size() <= (long) SPARSE * cover.clientCount();
      return provers.ask(prover -> prover.decide(cover, suits ? effort : effort / 10, stop));
    }
    return verdict;
  }
}
