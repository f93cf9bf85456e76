package org.pcenter.search;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;
import org.pcenter.solve.Result;

/** A plan spelt out: each client's site and distance, and each site's totals. */
final class Allocation {
  private final Problem problem;
  private final int[] open;
  private final int[] siteOf;
  private final double[] distance;
  private final @Nullable Service backups;

  /** The served clients, site by site. */
  private final int[] served;

  Allocation(Problem problem, Plan plan) {
    this.problem = problem;
    open = plan.open().clone();
    Arrays.sort(open);
    distance = new double[problem.clientCount()];
    Arrays.fill(distance, Double.NaN);
    int[] given = plan.siteOf();
    Service service = given == null || problem.backup() > 1 ? new Reach(problem).serve(plan) : null;
    backups = problem.backup() > 1 ? service : null;
    siteOf = given != null ? given : nearestWithin(requireNonNull(service), plan.radius());
    served = servedBySite();
    for (int client : served) {
      distance[client] =
          given == null
              ? requireNonNull(service).nearestDistance(client)
              : problem.instance().distances().between(siteOf[client], client);
    }
  }

  private int[] servedBySite() {
    int[] next = new int[problem.siteCount() + 1];
    for (int site : siteOf) {
      next[site + 1] += site >= 0 ? 1 : 0;
    }
    for (int site = 0; site < problem.siteCount(); site++) {
      next[site + 1] += next[site];
    }
    int[] clients = new int[next[problem.siteCount()]];
    for (int client = 0; client < siteOf.length; client++) {
      if (siteOf[client] >= 0) {
        clients[next[siteOf[client]]++] = client;
      }
    }
    return clients;
  }

  private int[] nearestWithin(Service service, double radius) {
    int[] sites = new int[problem.clientCount()];
    Arrays.setAll(sites, client -> service.cost(client) <= radius ? service.nearest(client) : -1);
    return sites;
  }

  int[] siteOf() {
    return siteOf;
  }

  private double cost(int client) {
    return backups == null ? problem.weigh(client, distance[client]) : backups.cost(client);
  }

  double meanDistance() {
    return Arrays.stream(distance).filter(d -> !Double.isNaN(d)).average().orElse(0);
  }

  String criticalClient() {
    int worst = -1;
    for (int client = 0; client < siteOf.length; client++) {
      if (siteOf[client] >= 0 && (worst < 0 || cost(client) > cost(worst))) {
        worst = client;
      }
    }
    return problem.instance().clients().id(worst);
  }

  List<Result.OpenSite> sites() {
    Instance instance = problem.instance();
    ImmutableList.Builder<Result.OpenSite> sites = ImmutableList.builder();
    int at = 0;
    for (int site : open) {
      int first = at;
      double whole = 0;
      BigDecimal decimal = BigDecimal.ZERO;
      double radius = 0;
      for (; at < served.length && siteOf[served[at]] == site; at++) {
        double demand = instance.demand(served[at]);
        if (demand == Math.rint(demand)) {
          whole += demand;
        } else {
          decimal = decimal.add(BigDecimal.valueOf(demand));
        }
        radius = Math.max(radius, cost(served[at]));
      }
      double load = decimal.add(BigDecimal.valueOf(whole)).doubleValue();
      String id = instance.sites().id(site);
      sites.add(
          new Site(id, at - first, load, instance.capacity(site), radius, problem.isFixed(site)));
    }
    return sites.build();
  }

  /** A view, so that a million clients do not cost a million objects. */
  List<Result.Assignment> assignments() {
    Places sites = problem.instance().sites();
    return new AbstractList<>() {
      @Override
      public Result.Assignment get(int client) {
        boolean isServed = siteOf[client] >= 0;
        Service backup = isServed ? backups : null;
        return new Link(
            problem.instance().clients().id(client),
            isServed ? Optional.of(sites.id(siteOf[client])) : Optional.empty(),
            distance[client],
            backup == null ? Optional.empty() : Optional.of(sites.id(backup.measured(client))),
            backup == null ? Double.NaN : backup.measuredDistance(client));
      }

      @Override
      public int size() {
        return siteOf.length;
      }
    };
  }

  private record Site(
      String id, int clients, double load, double capacity, double radius, boolean fixed)
      implements Result.OpenSite {}

  private record Link(
      String client,
      Optional<String> site,
      double distance,
      Optional<String> backupSite,
      double backupDistance)
      implements Result.Assignment {}
}
