package org.pcenter.proof;

import org.pcenter.search.Run;

/**
 * Chooses the levels to refute. The top level, just below the best plan, ends the run if it falls.
 * When that is out of reach, lower levels raise the bound step by step.
 */
final class Ladder {
  /** Bisection stops once it could gain less than this share of the level, or little of the gap. */
  private static final double RESOLUTION = 0.002;

  /** The bounds mostly come within a tenth of the best plan, so bisection starts there. */
  private static final double FIRST_PROBE = 0.9;

  private static final double SAFE_PROBE = 0.7;

  /** With more clients than this, the first plans are not worth trying to prove optimal. */
  private static final int LARGE = 20_000;

  private static final double FIRST_EFFORT = 1;
  private static final double GROWTH = 3;

  private final Run run;
  private final Refuter refuter;
  private double effort;

  /** The lowest level that resisted the present effort. */
  private double ceiling = Double.POSITIVE_INFINITY;

  /** The top level that resisted the present effort. */
  private double triedTop = Double.NaN;

  /** Whether the last top level had a plan after all, so that the next may well have one too. */
  private boolean topWasReached;

  Ladder(Run run, Refuter refuter) {
    this.run = run;
    this.refuter = refuter;
    topWasReached = run.problem().clientCount() > LARGE;
  }

  /**
   * Makes one attempt, and returns the effort that it spent in vain; NaN if it has none to make.
   */
  double climb() {
    double top = run.problem().below(run.upper());
    double low = run.lower();
    ceiling = Math.min(ceiling, run.upper());
    double level = between(low, ceiling);
    boolean canStep = level < Math.min(ceiling, top);
    if (top != triedTop && top < ceiling && !(canStep && topWasReached)) {
      triedTop = top;
      double wasted = attempt(top, effort);
      topWasReached = run.upper() <= top;
      return wasted;
    }
    if (canStep) {
      return attempt(level, effort / GROWTH);
    }
    if (!refuter.gainsFromEffort()) {
      return Double.NaN;
    }
    effort = effort == 0 ? FIRST_EFFORT : effort * GROWTH;
    ceiling = Double.POSITIVE_INFINITY;
    triedTop = Double.NaN;
    return 0;
  }

  private double between(double low, double high) {
    if (run.problem().countsSites()) {
      return Math.floor((low + Math.min(high, run.problem().usable().length)) / 2);
    }
    boolean worthwhile =
        high < Double.MAX_VALUE
            && high - low > Math.max(RESOLUTION * high, (run.upper() - low) / 8);
    // On a large input, a low level gives some bound before the time runs out.
    double probe = run.problem().clientCount() > LARGE && low < high / 2 ? SAFE_PROBE : FIRST_PROBE;
    return worthwhile ? Math.max((low + high) / 2, probe * high) : Double.POSITIVE_INFINITY;
  }

  private double attempt(double level, double allowed) {
    if (refuter.attempt(level, allowed) != Refuter.Outcome.OPEN || run.upper() <= level) {
      return 0;
    }
    ceiling = level;
    return allowed;
  }
}
