package org.pcenter.descent;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.pcenter.bound.RelaxationAscent;
import org.pcenter.proof.Bounder;
import org.pcenter.search.Problem;
import org.pcenter.search.Run;
import org.pcenter.window.Scope;

/**
 * The proof on a large input: the relaxation first, and then the exact means only where they have a
 * chance. Elsewhere they would take half of a thread from the search, and gain nothing.
 */
final class LargeProof implements Bounder {
  private static final int FEW_SITES = 30;
  private static final int SMALL_CLUSTER = 10;
  private static final double NARROW_GAP = 0.01;

  /** With this few sites, a small subset of the clients decides it sooner than the relaxation. */
  private static final int EXACT_FIRST_UP_TO = 12;

  private final Run run;
  private final Supplier<Bounder> relaxation;
  private final Supplier<Bounder> exact;

  LargeProof(Run run, Scope scope, Supplier<Bounder> exact) {
    this.run = run;
    relaxation =
        Suppliers.memoize(() -> new RelaxationAscent(run, scope.clients(), scope.everySite()));
    this.exact = Suppliers.memoize(exact::get);
  }

  @Override
  public double climb() {
    Problem problem = run.problem();
    int sites = problem.levels().pAt(run.upper()) - problem.fixed().length;
    double effort = sites <= EXACT_FIRST_UP_TO ? Double.NaN : relaxation.get().climb();
    boolean hasChance =
        sites <= FEW_SITES
            || (!problem.isLarge() && problem.clientCount() <= (long) SMALL_CLUSTER * sites)
            || run.lower() >= (1 - NARROW_GAP) * run.upper();
    return Double.isNaN(effort) && hasChance ? exact.get().climb() : effort;
  }
}
