package org.pcenter.descent;

import java.util.Arrays;
import java.util.BitSet;
import org.pcenter.bound.CoverRefuter;
import org.pcenter.cover.FarthestFirst;
import org.pcenter.proof.Ladder;
import org.pcenter.proof.Provers;
import org.pcenter.proof.Race;
import org.pcenter.search.Method;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Service;

/** The default algorithm without capacities: a first plan, then the descent against the proof. */
public final class CoveringMethod implements Method {
  @Override
  public void search(Run run) {
    int[] start = firstPlan(run);
    if (!run.stopped()) {
      Race.run(
          run,
          random -> new CoverDescent(run, start, random),
          () -> new Ladder(run, new CoverRefuter(run, new Provers(run))));
    }
  }

  /** Offers a plan whatever the time limit, and returns sites to search from. */
  private static int[] firstPlan(Run run) {
    Problem problem = run.problem();
    Reach reach = new Reach(problem);
    int[] given = problem.sitesOf(run.options().startSites());
    int[] open = complete(run, reach, given);
    if (open.length > problem.maxSites()) {
      run.offer(reach.serve(complete(run, reach, new int[0])).plan());
      return open;
    }
    run.offer(reach.serve(open).plan());
    Plan best = run.best();
    return best == null ? open : best.open();
  }

  /** Adds sites farthest-first, up to p or until the given radius is met. */
  private static int[] complete(Run run, Reach reach, int[] start) {
    Problem problem = run.problem();
    FarthestFirst first = new FarthestFirst(problem, reach, start);
    if (problem.hasRadiusLimit()) {
      first.extend(problem.siteCount(), problem.maxRadius(), run::overdue).pad(problem.backup());
      return run.overdue() ? withOwnSites(problem, reach, first.open()) : first.open();
    }
    int p = problem.maxSites();
    return first.extend(p, 0, run::overdue).pad(p).open();
  }

  /** Gives each client that is still beyond the radius its own nearest sites. */
  private static int[] withOwnSites(Problem problem, Reach reach, int[] open) {
    Service present = reach.serve(open);
    Service nearest = reach.serve(problem.usable());
    BitSet sites = new BitSet();
    Arrays.stream(open).forEach(sites::set);
    double radius = problem.maxRadius();
    for (int client = 0; client < problem.clientCount(); client++) {
      if (present.cost(client) > radius && nearest.cost(client) <= radius) {
        for (int rank = 0; rank < problem.backup(); rank++) {
          sites.set(nearest.site(client, rank));
        }
      }
    }
    return sites.stream().toArray();
  }

  @Override
  public Plan refine(Run run, Plan plan) {
    return MeanRefinement.refine(run, plan);
  }
}
