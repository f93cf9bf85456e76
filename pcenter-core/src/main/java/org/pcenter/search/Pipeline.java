package org.pcenter.search;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;

/** The steps from an instance to a verified result, which are the same for every algorithm. */
public final class Pipeline {
  private static final double DEFAULT_SECONDS = 10;

  /** What may follow the search must fit in the second by which a time limit may be overrun. */
  private static final double AFTERWARDS_SECONDS = 0.3;

  /** The steps for a follow-up question, such as the least radius with the fewest sites. */
  private static final long FOLLOW_UP_STEPS = 50_000;

  private final Run run;
  private final Problem problem;
  private final Method method;

  private Pipeline(Run run, Method method) {
    this.run = run;
    this.method = method;
    problem = run.problem();
  }

  /** Solves an instance with an algorithm. */
  public static Result solve(Instance instance, Options options, Method method) {
    if (instance.radius().isPresent() && options.target().isPresent()) {
      throw new InputException(
          "a target (--target) is a radius to stop at, so it cannot go with a given radius"
              + " (--radius); drop one of them");
    }
    double seconds =
        options
            .timeLimit()
            .map(limit -> limit.getSeconds() + limit.getNano() / 1e9)
            .orElse(method.endsByItself() ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS);
    long steps =
        method.budgetsItself() ? Long.MAX_VALUE : options.iterations().orElse(Long.MAX_VALUE);
    Run run = new Run(new Problem(instance), options, System::nanoTime, seconds, steps);
    return new Pipeline(run, method).solve();
  }

  private Result solve() {
    double floor = boundByAllSites(run);
    if (run.lower() < Double.POSITIVE_INFINITY) {
      method.search(run);
    }
    Plan plan = run.best();
    if (plan == null) {
      return Results.withoutPlan(run, explain());
    }
    double radiusBound = problem.countsSites() ? floor : run.lower();
    if (problem.countsSites()) {
      Run tighter = followUp(problem.instance().toBuilder().p(plan.open().length), plan);
      plan = requireNonNull(tighter.best());
      radiusBound = tighter.lower();
    }
    if (!run.cancelled()) {
      plan = method.refine(run.phase(problem, afterwards(), Long.MAX_VALUE), plan);
      run.offer(plan);
    }
    return Results.of(run, plan, radiusBound);
  }

  private double afterwards() {
    return Math.max(0, run.secondsLeft()) + AFTERWARDS_SECONDS;
  }

  /**
   * No plan beats opening every site, nor the fixed sites alone where they use up p. Returns the
   * radius with every site open.
   */
  private static double boundByAllSites(Run run) {
    Problem problem = run.problem();
    Service all = new Reach(problem).serve(problem.usable());
    double limit = problem.radiusAt(Double.MAX_VALUE);
    if (all.radius() > limit) {
      run.proveInfeasible(NoPlanReasons.outOfReach(problem, all, limit));
    } else if (problem.countsSites()) {
      run.raiseBound(Math.max(problem.backup(), problem.fixed().length));
    } else {
      boolean noChoice = problem.fixed().length == problem.pAt(0);
      double fixed = noChoice ? new Reach(problem).serve(problem.fixed()).radius() : 0;
      run.raiseBound(Math.max(all.radius(), fixed));
    }
    return all.radius();
  }

  private Run followUp(Instance.Builder question, @Nullable Plan start) {
    Run phase = run.soloPhase(new Problem(question.build()), afterwards(), FOLLOW_UP_STEPS);
    if (start != null) {
      phase.offer(start);
    }
    boundByAllSites(phase);
    if (!phase.stopped()) {
      method.search(phase);
    }
    return phase;
  }

  private String explain() {
    if (run.lower() < Double.POSITIVE_INFINITY) {
      return NoPlanReasons.nothingFound(run.stopReason());
    }
    if (!run.explanation().isEmpty()) {
      return run.explanation();
    }
    if (problem.countsSites()) {
      int all = problem.usable().length;
      return NoPlanReasons.radiusTooSmall(
          problem, followUp(problem.instance().toBuilder().p(all), null));
    }
    return NoPlanReasons.tooFewSites(
        problem, followUp(problem.instance().toBuilder().radius(Double.MAX_VALUE), null));
  }
}
