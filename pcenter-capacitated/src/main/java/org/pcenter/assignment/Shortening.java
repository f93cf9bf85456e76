package org.pcenter.assignment;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pcenter.distance.Distances;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;

/**
 * Lowers the mean distance of a complete assignment without raising its radius: clients move or
 * trade places to be nearer, sites move to the middle of their clients, and spare sites open.
 */
public final class Shortening {
  private static final long MOST_WORK = Searcher.SECOND / 2;

  private final Run run;
  private final Problem problem;
  private final Assignment assignment;
  private final Choices choices;
  private final long[] demand;

  private Shortening(Run run, Sizes sizes) {
    this.run = run;
    problem = run.problem();
    assignment = new Assignment(run, sizes);
    choices = assignment.choices();
    demand = sizes.demands();
  }

  /** Returns a plan that is no worse in radius and, where they are counted, in sites. */
  public static Plan moveClientsAndSites(Run run, Sizes sizes, Plan plan) {
    return new Shortening(run, sizes).improve(plan, true);
  }

  /** The same, with the sites left as they are. */
  public static Plan moveClients(Run run, Sizes sizes, Plan plan) {
    return new Shortening(run, sizes).improve(plan, false);
  }

  private Plan improve(Plan plan, boolean moveSites) {
    run.offer(plan);
    assignment.load(plan, plan.radius());
    Repair repair = new Repair(assignment);
    repair.placeWaiting(plan.radius());
    long until = assignment.work() + MOST_WORK;
    BooleanSupplier stop = () -> assignment.work() > until || run.stopped();
    Relocation relocation = new Relocation(assignment);
    for (boolean changed = true; changed && !stop.getAsBoolean(); ) {
      changed = false;
      for (int client = 0; client < demand.length && !stop.getAsBoolean(); client++) {
        changed |= assignment.siteOf(client) >= 0 && moveNearer(client);
      }
      for (int site : assignment.openSites().toArray()) {
        changed |= moveSites && !stop.getAsBoolean() && relocation.toLeastTotal(site);
      }
      changed |= moveSites && problem.hasSiteLimit() && openSpareSites(stop);
    }
    // An outlier is one that cannot be served, so serve those that now can.
    repair.placeWaiting(plan.radius());
    return assignment.plan();
  }

  private boolean openSpareSites(BooleanSupplier stop) {
    int before = assignment.openSites().size();
    if (before == problem.maxSites()) {
      return false;
    }
    int[] clients =
        IntStream.range(0, demand.length).filter(c -> assignment.siteOf(c) >= 0).toArray();
    IntArrays.mergeSort(
        clients, (a, b) -> Double.compare(assignment.costOf(b), assignment.costOf(a)));
    for (int client : clients) {
      if (assignment.openSites().size() == problem.maxSites() || stop.getAsBoolean()) {
        break;
      }
      moveNearer(client);
      Catchments.Row sites = assignment.catchments().sitesOf(client);
      int nearest = -1;
      double least = assignment.costOf(client);
      for (int i = 0; i < sites.size(); i++) {
        if (sites.cost(i) < least && !assignment.openSites().contains(sites.index(i))) {
          nearest = sites.index(i);
          least = sites.cost(i);
        }
      }
      if (nearest >= 0) {
        assignment.open(nearest);
        moveNearer(client);
      }
    }
    return assignment.openSites().size() > before;
  }

  private boolean moveNearer(int client) {
    for (int rank = 0; rank < choices.count(client); rank++) {
      int site = choices.site(client, rank);
      double gain = gain(client, rank);
      if (gain > 0 && (assignment.room(site) >= demand[client] || makeRoom(client, site, gain))) {
        move(client, rank);
        return true;
      }
    }
    return false;
  }

  /** Sends a client of the site elsewhere, if that loses less than the newcomer gains. */
  private boolean makeRoom(int newcomer, int site, double gain) {
    int vacated = assignment.siteOf(newcomer);
    long excess = demand[newcomer] - assignment.room(site);
    for (int i = 0; i < assignment.memberCount(site); i++) {
      int member = assignment.member(site, i);
      assignment.charge(5L * choices.count(member));
      for (int rank = 0; demand[member] >= excess && rank < choices.count(member); rank++) {
        int other = choices.site(member, rank);
        long room = assignment.room(other) + (other == vacated ? demand[newcomer] : 0);
        if (other != site && room >= demand[member] && gain + gain(member, rank) > 1e-9 * gain) {
          move(member, rank);
          return true;
        }
      }
    }
    return false;
  }

  /** The distance that a client would save at one of its choices. */
  private double gain(int client, int rank) {
    double weight = problem.weight(client);
    if (weight > 0) {
      return (assignment.costOf(client) - choices.cost(client, rank)) / weight;
    }
    Distances distances = problem.instance().distances();
    return distances.between(assignment.siteOf(client), client)
        - distances.between(choices.site(client, rank), client);
  }

  private void move(int client, int rank) {
    assignment.unassign(client);
    assignment.assign(client, choices.site(client, rank), choices.cost(client, rank));
  }
}
