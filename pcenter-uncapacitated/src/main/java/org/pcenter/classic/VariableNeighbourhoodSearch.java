package org.pcenter.classic;

import java.util.random.RandomGenerator;
import org.pcenter.search.Plan;
import org.pcenter.swap.Heuristic;
import org.pcenter.swap.Replication;
import org.pcenter.swap.SiteArray;
import org.pcenter.swap.SwapEvaluator;

/**
 * VNS: shakes the incumbent with k random swaps, and then runs {@link Interchange}. k returns to 1
 * when the radius falls, and otherwise grows, up to p. A plan of equal radius replaces the
 * incumbent, since most swaps leave the radius as it is.
 */
public final class VariableNeighbourhoodSearch implements Heuristic {
  private final Interchange interchange = new Interchange();

  @Override
  public void search(SwapEvaluator current, Replication replication) {
    SiteArray sites = current.sites();
    interchange.search(current, replication);
    Plan incumbent = current.plan();
    int k = 1;
    while (sites.canSwap() && replication.next()) {
      for (int i = 0; i < k && !replication.stopped(); i++) {
        shake(current, replication.random());
      }
      replication.offer(current);
      interchange.search(current, replication);
      k = current.radius() < incumbent.radius() ? 1 : k % sites.openCount() + 1;
      if (current.radius() <= incumbent.radius()) {
        incumbent = current.plan();
      } else {
        current.moveTo(incumbent);
      }
    }
  }

  /** Swaps a random open site for a random one of those that are nearer to the critical client. */
  private static void shake(SwapEvaluator current, RandomGenerator random) {
    SiteArray sites = current.sites();
    int opening = sites.randomClosed(random);
    int nearer = 0;
    for (int at = sites.openCount(); at < sites.size(); at++) {
      if (current.relievesCritical(sites.at(at)) && random.nextInt(++nearer) == 0) {
        opening = sites.at(at);
      }
    }
    current.swap(sites.randomOpen(random), opening);
  }
}
