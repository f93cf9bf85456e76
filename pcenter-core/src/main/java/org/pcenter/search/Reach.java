package org.pcenter.search;

import java.util.stream.IntStream;
import org.pcenter.distance.Proximity;

/**
 * Range queries by cost, for one thread. Weights are applied and excluded sites left out here, so
 * that no search has to. Each answer is valid until the next query of the same kind.
 */
public final class Reach {
  private final Problem problem;
  private final Proximity proximity;
  private final double lightest;
  private final Neighbours clients = new Neighbours();
  private final Neighbours sites = new Neighbours();
  private final Proximity.Visitor clientCollector = this::collectClient;
  private final Proximity.Visitor siteCollector = this::collectSite;
  private double limit;
  private int asking;
  private long work;

  public Reach(Problem problem) {
    this.problem = problem;
    proximity = problem.instance().distances().newProximity();
    lightest =
        problem.instance().isWeighted()
            ? IntStream.range(0, problem.clientCount()).mapToDouble(problem::weight).min().orElse(1)
            : 1;
  }

  /** The clients that a site serves at a cost up to the limit. */
  public Neighbours clientsWithin(int site, double costLimit) {
    limit = costLimit;
    clients.clear();
    proximity.clientsWithin(site, distanceLimit(limit, lightest), clientCollector);
    work += 20 + clients.size();
    return clients;
  }

  /** The usable sites that serve a client at a cost up to the limit. */
  public Neighbours sitesWithin(int client, double costLimit) {
    limit = costLimit;
    asking = client;
    sites.clear();
    proximity.sitesWithin(client, distanceLimit(limit, problem.weight(client)), siteCollector);
    work += 20 + sites.size();
    return sites;
  }

  /** The unweighted distance of one pair, for successive calls that share the site. */
  public double distanceFrom(int site, int client) {
    work++;
    return proximity.fromSite(site, client);
  }

  /** The cost of one pair, for successive calls that share the site. */
  public double costFrom(int site, int client) {
    return problem.weigh(client, distanceFrom(site, client));
  }

  /**
   * The cost of one pair, for successive calls that share the client; may be infinite above the
   * limit.
   */
  public double costTo(int site, int client, double costLimit) {
    work++;
    return problem.weigh(
        client, proximity.toClient(site, client, distanceLimit(costLimit, problem.weight(client))));
  }

  /** Assigns every client to its nearest among the given sites, ignoring capacities. */
  public Service serve(int[] open) {
    Service service = new Service(problem, open);
    proximity.nearest(open, problem.backup(), service::offer);
    work += 5L * problem.clientCount();
    return service;
  }

  /** The same for a plan's sites, without working it out twice. */
  public Service serve(Plan plan) {
    Service known = plan.service();
    return known != null ? known : serve(plan.open());
  }

  /**
   * Each client's sites where its load need not go to the nearest: its own site, and then the
   * nearest of the open sites that are no nearer than that, up to a cost.
   *
   * @param own each client's unweighted distance from its own site
   */
  Service serveBehind(int[] open, int[] siteOf, double[] own, double costLimit) {
    Service service = new Service(problem, open);
    for (int client = 0; client < siteOf.length; client++) {
      if (siteOf[client] >= 0) {
        service.offer(siteOf[client], client, own[client]);
      }
    }
    for (int site : open) {
      proximity.clientsWithin(
          site,
          distanceLimit(costLimit, lightest),
          (client, distance) -> {
            if (site != siteOf[client] && distance >= own[client]) {
              service.offer(site, client, distance);
            }
          });
    }
    return service;
  }

  /** The pairs handled so far: a measure of effort that does not depend on the clock. */
  public long work() {
    return work;
  }

  private double distanceLimit(double costLimit, double byWeight) {
    if (!problem.instance().isWeighted()) {
      return costLimit;
    }
    return byWeight == 0 ? Double.MAX_VALUE : costLimit / byWeight * (1 + 1e-12);
  }

  private void collectClient(int client, double distance) {
    double cost = problem.weigh(client, distance);
    if (cost <= limit) {
      clients.add(client, cost);
    }
  }

  private void collectSite(int site, double distance) {
    double cost = problem.weigh(asking, distance);
    if (cost <= limit && !problem.isExcluded(site)) {
      sites.add(site, cost);
    }
  }
}
