package org.pcenter.cli.solving;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Results;
import org.pcenter.search.Run;
import org.pcenter.solve.Options;
import org.pcenter.solve.Result;
import org.pcenter.solve.StopReason;

/** Scores plans that come from somewhere other than a search for the question at hand. */
public final class Layouts {
  private Layouts() {}

  /** The question whose only freedom is which of these sites serves each client. */
  public static Instance only(Instance instance, Collection<String> siteIds) {
    Set<String> open = new LinkedHashSet<>(siteIds);
    Places sites = instance.sites();
    List<String> others =
        IntStream.range(0, sites.size())
            .mapToObj(sites::id)
            .filter(id -> !open.contains(id))
            .toList();
    return instance.toBuilder().p(open.size()).fixed(open).excluded(others).build();
  }

  /** The radius of opening every site, capacities aside. No plan does better. */
  public static double floor(Instance instance) {
    Problem problem = new Problem(instance);
    return new Reach(problem).serve(problem.usable()).radius();
  }

  /** The plan of a result, for a question on the same sites and clients. */
  public static Plan planOf(Result result, Instance question) {
    Places sites = question.sites();
    int[] open = result.sites().stream().mapToInt(site -> sites.indexOf(site.id())).toArray();
    if (!question.isCapacitated()) {
      return new Reach(new Problem(question)).serve(open).plan();
    }
    return Plan.assigned(open, siteOf(result), result.radius());
  }

  /** Each client's site, or -1 for an outlier. */
  public static int[] siteOf(Result result) {
    Places sites = result.instance().sites();
    return result.assignments().stream()
        .mapToInt(link -> link.site().map(sites::indexOf).orElse(-1))
        .toArray();
  }

  /** A plan as a verified result that claims only the given, proven, bound on the radius. */
  public static Result score(
      Instance question, Plan plan, double bound, Options options, StopReason reason) {
    Run run = endless(question, options, () -> 0);
    run.raiseBound(
        question.radius().isPresent()
            ? Math.max(question.backup(), question.fixed().size())
            : bound);
    run.offer(plan);
    run.stop(reason);
    return Results.of(run, plan, bound);
  }

  /**
   * A search's result, with what is known from elsewhere where that is better.
   *
   * @param stricter the result of a question that is at least as strict: with no more sites, or
   *     with capacities as well
   * @param bound a proven bound on the radius
   */
  public static Result improved(Result own, Result stricter, double bound, Options options) {
    Instance question = own.instance();
    boolean countsSites = question.radius().isPresent();
    boolean beaten =
        stricter.hasPlan()
            && (!own.hasPlan()
                || (countsSites ? stricter.p() < own.p() : stricter.radius() < own.radius()));
    if (!beaten && (!own.hasPlan() || bound <= own.lowerBound())) {
      return own;
    }
    Plan plan = planOf(beaten ? stricter : own, question);
    double bestBound = Math.max(bound, own.lowerBound());
    AtomicLong clock = new AtomicLong();
    Run run = endless(question, options, clock::get);
    clock.set((long) (own.secondsToBest() * 1e9));
    run.count(own.iterationsToBest());
    run.offer(plan);
    clock.set((long) (own.seconds() * 1e9));
    run.count(own.iterations() - own.iterationsToBest());
    run.raiseBound(countsSites ? own.pLowerBound().orElse(1) : bestBound);
    own.replications().forEach(run::record);
    own.parameters().forEach(run::record);
    run.stop(own.stopReason());
    return Results.of(run, plan, bestBound);
  }

  private static Run endless(Instance question, Options options, LongSupplier clock) {
    return new Run(new Problem(question), options, clock, Double.POSITIVE_INFINITY, Long.MAX_VALUE);
  }
}
