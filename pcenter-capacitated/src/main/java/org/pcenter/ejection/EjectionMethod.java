package org.pcenter.ejection;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.assignment.Filling;
import org.pcenter.assignment.Plans;
import org.pcenter.assignment.Shortening;
import org.pcenter.assignment.Sizes;
import org.pcenter.descent.CoveringMethod;
import org.pcenter.proof.Race;
import org.pcenter.search.Method;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Service;
import org.pcenter.shortage.CapacityBounds;
import org.pcenter.shortage.Shortages;
import org.pcenter.span.Curves;

/**
 * The default algorithm with capacities. It solves the problem without them first, and goes on with
 * that for as long as its plans can be assigned. Once capacities bind, the ejection search descends
 * against the proof.
 */
public final class EjectionMethod implements Method {
  private static final long FIRST_STEPS = 500;
  private static final int GROWTH = 4;

  /**
   * Capacities count as loose while repair alone leaves at most this many clients for each site.
   */
  private static final double MISFITS_PER_SITE = 0.05;

  /** A rough plan is better than none, even this long after the time limit. */
  private static final double LAST_RESORT_SECONDS = 0.8;

  @Override
  public void search(Run run) {
    Problem problem = run.problem();
    Sizes sizes = new Sizes(problem);
    if (Arrays.stream(problem.usable())
        .allMatch(site -> sizes.capacities()[site] == sizes.total())) {
      new CoveringMethod().search(run);
      return;
    }
    Run relaxed = run.phase(withoutCapacities(problem), run.secondsLeft(), Long.MAX_VALUE);
    relaxed.raiseBound(run.lower()); // So far, the bound owes nothing to capacities.
    Shortages.check(run, sizes);
    if (run.lower() == Double.POSITIVE_INFINITY) {
      return;
    }

    open(run, sizes, relaxed);
    if (!run.stopped()) {
      Curves curves = new Curves(run);
      Race.run(
          run,
          random -> Alternation.of(run, sizes, curves, random),
          () -> new CapacityBounds(run, sizes, curves, relaxed));
    }
    if (run.best() == null && run.lower() < Double.POSITIVE_INFINITY) {
      fill(run, sizes);
    }
  }

  private static void fill(Run run, Sizes sizes) {
    Filling.offer(run, sizes, () -> run.overdue(LAST_RESORT_SECONDS));
  }

  private static Problem withoutCapacities(Problem problem) {
    return new Problem(problem.instance().toBuilder().uncapacitated().build());
  }

  /** Looks for a first plan, and leaves the best plan and bound without capacities in a phase. */
  private static void open(Run run, Sizes sizes, Run relaxed) {
    EjectionDescent descent =
        new EjectionDescent(run, sizes, new SplittableRandom(~run.options().seed()));
    Plan saved = Plans.saved(run);
    if (saved != null) {
      descent.reach(saved);
    }
    long steps = FIRST_STEPS + 2L * run.problem().levels().pAt(run.lower());
    do {
      cover(run, relaxed, steps);
      if (!run.problem().hasSiteLimit() && run.best() == null && run.lower() > relaxed.upper()) {
        fill(run, sizes); // Capacity sets the number of sites, so full sites are what counts.
      }
      steps = LongMath.saturatedMultiply(steps, GROWTH);
    } while (fitsLoosely(run, relaxed, descent) && !run.stopped());
    descent.rise();
  }

  /** Assigns the best plan without capacities, and says whether they hardly got in its way. */
  private static boolean fitsLoosely(Run run, Run relaxed, EjectionDescent descent) {
    Plan plan = relaxed.best();
    if (plan == null || run.upper() <= relaxed.upper()) {
      return plan != null;
    }
    int misfits = descent.reach(plan);
    return run.upper() <= relaxed.upper() && misfits <= 1 + MISFITS_PER_SITE * plan.open().length;
  }

  /** Goes on without capacities for a while, leaving time and steps in case they then bind. */
  private static void cover(Run run, Run relaxed, long steps) {
    // Under a budget of steps, the clock must not decide anything.
    double share = run.options().iterations().isPresent() ? 1 : run.best() == null ? 0.15 : 0.5;
    Run phase =
        run.phase(
            relaxed.problem(),
            share * run.secondsLeft(),
            Math.min(steps, 1 + run.iterationsLeft() / 4));
    Stream.of(relaxed.best(), run.best())
        .filter(Objects::nonNull)
        .forEach(plan -> phase.offer(new Reach(phase.problem()).serve(plan.open()).plan()));

    phase.raiseBound(relaxed.lower());
    new CoveringMethod().search(phase);
    Plan best = phase.best();
    if (best != null) {
      relaxed.offer(best);
    }
    relaxed.raiseBound(phase.lower());
    run.raiseBound(phase.lower());
  }

  @Override
  public double secondsToRefine(Problem problem) {
    return Shortening.seconds(problem);
  }

  @Override
  public Plan refine(Run run, Plan plan) {
    Problem problem = run.problem();
    Sizes sizes = new Sizes(problem);
    Problem relaxed = withoutCapacities(problem);
    Reach reach = new Reach(relaxed);
    Service nearest = reach.serve(plan.open());
    if (fitting(problem, sizes, nearest) != null) {
      Run phase = run.phase(relaxed, run.secondsLeft(), Long.MAX_VALUE);
      Plan loose =
          fitting(
              problem,
              sizes,
              reach.serve(new CoveringMethod().refine(phase, nearest.plan()).open()));
      if (loose != null) {
        return loose;
      }
    }
    return Shortening.moveClientsAndSites(run, sizes, plan);
  }

  /** The plan in which each client goes to its nearest site; null if that overloads one. */
  private static @Nullable Plan fitting(Problem problem, Sizes sizes, Service service) {
    long[] room = sizes.capacities().clone();
    int[] siteOf = new int[problem.clientCount()];
    for (int client = 0; client < siteOf.length; client++) {
      int site = service.cost(client) <= service.radius() ? service.nearest(client) : -1;
      siteOf[client] = site;
      if (site >= 0) {
        room[site] -= sizes.demands()[client];
        if (room[site] < 0) {
          return null;
        }
      }
    }
    return Plan.assigned(service.open(), siteOf, service.radius());
  }
}
