package org.pcenter.search;

import org.pcenter.solve.StopReason;
import org.pcenter.text.Phrases;

/** Says in plain words why there is no plan. */
final class NoPlanReasons {
  private NoPlanReasons() {}

  /** Some clients are beyond the limit even with every site open. */
  static String outOfReach(Problem problem, Service all, double limit) {
    int[] clients = all.beyond(limit);
    String list =
        Phrases.list(
            clients,
            client ->
                "'" + problem.instance().clients().id(client) + "'" + need(problem, all, client));
    String sites = problem.backup() == 1 ? "no site" : "fewer than " + problem.backup() + " sites";
    String who = Phrases.count(clients.length, "client");
    String allowed =
        problem.outliers() == 0 ? "" : " Only " + problem.outliers() + " may go unserved.";
    if (all.radius() == Double.POSITIVE_INFINITY) {
      int unreachable = all.beyond(Double.MAX_VALUE).length;
      String where = problem.countsSites() ? " within " + Phrases.number(limit) : "";
      return sites
          + " can reach "
          + who
          + where
          + ": "
          + list
          + "."
          + allowed
          + " Add a site that can, or allow --outliers "
          + unreachable
          + ".";
    }
    return sites
        + " can reach "
        + who
        + " within "
        + Phrases.number(limit)
        + ", worst first: "
        + list
        + "."
        + allowed
        + " The least radius that "
        + (problem.instance().isCapacitated() ? "reaches them, capacities aside," : "can be met")
        + " is "
        + Phrases.atLeast(all.radius())
        + ".";
  }

  private static String need(Problem problem, Service all, int client) {
    if (!problem.countsSites()) {
      return "";
    }
    double cost = all.cost(client);
    return " (" + (Double.isFinite(cost) ? Phrases.number(cost) : "unreachable") + ")";
  }

  /** No plan has p sites; the other run counted the sites needed at any radius. */
  static String tooFewSites(Problem problem, Run counting) {
    int p = problem.instance().p().orElseThrow();
    String start = Phrases.count(p, "site") + " cannot serve the clients at any radius";
    if (counting.lower() == Double.POSITIVE_INFINITY) {
      return start + ", and nor can all " + problem.usable().length + " sites together.";
    }
    long needed = Math.max(p + 1L, (long) counting.lower());
    String cause =
        problem.instance().isCapacitated()
            ? ", given their capacities"
            : ", because some clients are cut off from each other's sites";
    return start
        + cause
        + ": "
        + (counting.upper() == needed ? "" : "at least ")
        + needed
        + " sites are needed. Raise p, or allow --outliers.";
  }

  /** No plan meets the radius; the other run looked for the least radius with every site open. */
  static String radiusTooSmall(Problem problem, Run allOpen) {
    String start =
        "even with every site open, the capacities do not let the clients be served within "
            + Phrases.number(problem.radiusAt(0))
            + ".";
    if (allOpen.best() == null) {
      return start;
    }
    String radius = Phrases.atLeast(allOpen.upper());
    return allOpen.lower() == allOpen.upper()
        ? start + " The least radius that can be met is " + radius + "."
        : start + " A radius of " + radius + " can be met.";
  }

  static String nothingFound(StopReason reason) {
    return reason == StopReason.INTERRUPTED
        ? "the run was interrupted before it found a plan."
        : "no plan was found, and none was proven impossible."
            + " Allow more time (--time-limit), more sites or more capacity.";
  }
}
