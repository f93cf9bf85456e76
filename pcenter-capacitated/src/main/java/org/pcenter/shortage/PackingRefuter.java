package org.pcenter.shortage;

import com.google.common.base.Suppliers;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.pcenter.assignment.Plans;
import org.pcenter.assignment.Sizes;
import org.pcenter.bound.CoverRefuter;
import org.pcenter.proof.Provers;
import org.pcenter.proof.Refuter;
import org.pcenter.proof.Verdict;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;

/** Refutes levels, cheapest way first: without capacities, by knapsacks, and by the prover. */
public final class PackingRefuter implements Refuter {
  /** The seconds of work that the knapsack bound gets even at no effort. */
  private static final double FREE_EFFORT = 0.15;

  private final Run run;
  private final Sizes sizes;
  private final Provers provers;
  private final Run relaxed;
  private final Supplier<Refuter> covering;
  private final double[] values;

  /**
   * Makes a refuter.
   *
   * @param relaxed a phase of the run on the same problem without capacities
   */
  public PackingRefuter(Run run, Sizes sizes, Run relaxed, Provers provers) {
    this.run = run;
    this.sizes = sizes;
    this.relaxed = relaxed;
    this.provers = provers;
    covering = Suppliers.memoize(() -> new CoverRefuter(relaxed, provers));
    values = KnapsackBound.firstValues(sizes.demands());
  }

  @Override
  public boolean gainsFromEffort() {
    return provers.available();
  }

  @Override
  public Outcome attempt(double level, double effort) {
    BooleanSupplier stop = () -> run.stopped() || run.upper() <= level;
    Question question = Question.at(run, sizes, level);
    if (question != null
        && (question.strandsClients() || knapsacksRefute(question, effort, stop))) {
      run.raiseBound(question.nextLevel());
      return Outcome.REFUTED;
    }
    if (level < relaxed.upper() && !stop.getAsBoolean()) {
      Outcome outcome = covering.get().attempt(level, effort);
      run.raiseBound(relaxed.lower());
      if (outcome != Outcome.REACHED) {
        return outcome;
      }
    }
    if (question != null && effort > 0 && !stop.getAsBoolean()) {
      double t0 = run.seconds();
      Verdict verdict = provers.ask(prover -> prover.decide(question.packing(), effort, stop));
      if (Boolean.getBoolean("trace"))
        System.err.printf(
            "   sat %.2f e=%.1f %.2fs %s%n",
            level, effort, run.seconds() - t0, verdict.getClass().getSimpleName());
      if (verdict instanceof Verdict.Impossible) {
        run.raiseBound(question.nextLevel());
        return Outcome.REFUTED;
      }
      if (verdict instanceof Verdict.Possible possible) {
        run.offer(Plans.of(run.problem(), possible.open().toArray(), possible.siteOf().toArray()));
      }
    }
    return run.upper() <= level ? Outcome.REACHED : Outcome.OPEN;
  }

  private boolean knapsacksRefute(Question question, double effort, BooleanSupplier stop) {
    long work = (long) ((FREE_EFFORT + effort / 2) * Searcher.SECOND);
    double t0 = run.seconds();
    KnapsackBound b = new KnapsackBound(question.packing(), values);
    boolean r = b.refutes(work, stop);
    if (Boolean.getBoolean("trace"))
      System.err.printf(
          "   lag %.2f (%.2f) e=%.1f %.2fs %.3f %s%n",
          question.nextLevel(),
          run.upper(),
          effort,
          run.seconds() - t0,
          b.last * question.packing().budget() / values.length,
          r);
    return r;
  }
}
