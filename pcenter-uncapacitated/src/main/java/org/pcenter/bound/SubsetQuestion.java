package org.pcenter.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.proof.Cover;
import org.pcenter.search.Neighbours;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;

/** The covering question at one radius, for all the sites and a growing subset of the clients. */
final class SubsetQuestion {
  /** A question stops growing at this many pairs or trie nodes. */
  private static final long LARGEST = 6_000_000;

  private final Problem problem;
  private final Reach reach;
  private final double radius;
  private final CoverBuilder builder;

  /** Null where sites that cover the same clients cannot stand for each other, or are too few. */
  private final @Nullable SiteClasses classes;

  private final IntArrayList clients = new IntArrayList();
  private final List<int[]> lists = new ArrayList<>();
  private long pairs;

  SubsetQuestion(Problem problem, Reach reach, double radius, boolean groupSites) {
    this.problem = problem;
    this.reach = reach;
    this.radius = radius;
    builder = new CoverBuilder(problem);
    classes = groupSites && problem.backup() == 1 ? new SiteClasses(problem.siteCount()) : null;
  }

  /** Adds a client, and says whether there was room for it. */
  boolean add(int client) {
    if (pairs > LARGEST || (classes != null && classes.size() > LARGEST)) {
      return false;
    }
    int[] sites = reach.sitesWithin(client, radius).indices();
    if (classes == null) {
      clients.add(client);
      lists.add(sites);
      pairs += sites.length;
    } else if (problem.fixed().length == 0 || Arrays.stream(sites).noneMatch(problem::isFixed)) {
      clients.add(client);
      classes.add(sites);
    }
    return true;
  }

  Cover cover(int p) {
    List<int[]> sitesOf = classes == null ? lists : Arrays.asList(classes.lists());
    for (int i = 0; i < clients.size(); i++) {
      builder.add(clients.getInt(i), sitesOf.get(i), sitesOf.get(i).length);
    }
    Cover cover = builder.build(p);
    pairs = Math.max(pairs, cover.size());
    return cover;
  }

  /**
   * The least radius at which the question changes, or the limit if that is less. A refutation
   * holds for every radius below it. If stopped, this returns the least radius above the
   * question's.
   */
  double nextRadius(double limit, BooleanSupplier stop) {
    double next = limit;
    for (int c = 0; c < clients.size() && next > Math.nextUp(radius); c++) {
      if (stop.getAsBoolean()) {
        return Math.nextUp(radius);
      }
      Neighbours sites = reach.sitesWithin(clients.getInt(c), next);
      for (int i = 0; i < sites.size(); i++) {
        next = sites.cost(i) > radius ? Math.min(next, sites.cost(i)) : next;
      }
    }
    return next;
  }
}
