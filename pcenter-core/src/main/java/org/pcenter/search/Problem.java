package org.pcenter.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;

/**
 * An instance in the terms of the searches. Its arrays are shared, and nobody modifies them.
 *
 * <p>A <i>cost</i> is a distance times the client's weight. A <i>level</i> is the value being
 * minimised: the radius when p is given, and the number of sites when the radius is given. Each
 * level stands for one question: can {@link #pAt} sites serve the clients within {@link #radiusAt}?
 */
public final class Problem {
  private final Instance instance;
  private final boolean[] isFixed;
  private final boolean[] isExcluded;
  private final int[] fixed;
  private final int[] usable;
  private final boolean weighted;
  private final double[] weights;

  /** Compiles an instance that has p or a radius. */
  public Problem(Instance instance) {
    if (instance.p().isEmpty() && instance.radius().isEmpty()) {
      throw new InputException(
          "the input does not say how many sites to open; give p (-p N) or a radius (--radius R)");
    }
    this.instance = instance;
    isFixed = flags(instance.fixed(), instance.sites());
    isExcluded = flags(instance.excluded(), instance.sites());
    fixed = instance.fixed().stream().mapToInt(instance.sites()::indexOf).sorted().toArray();
    usable = IntStream.range(0, siteCount()).filter(site -> !isExcluded[site]).toArray();
    weighted = instance.isWeighted();
    weights = new double[weighted ? clientCount() : 0];
    Arrays.setAll(weights, instance::weight);
  }

  private static boolean[] flags(Set<String> ids, Places sites) {
    boolean[] flags = new boolean[sites.size()];
    ids.forEach(id -> flags[sites.indexOf(id)] = true);
    return flags;
  }

  public Instance instance() {
    return instance;
  }

  public int siteCount() {
    return instance.sites().size();
  }

  public int clientCount() {
    return instance.clients().size();
  }

  public int outliers() {
    return instance.outliers();
  }

  public int backup() {
    return instance.backup();
  }

  /** The sites that stay open, in rising order. */
  public int[] fixed() {
    return fixed;
  }

  /** The sites that are not excluded, fixed ones too, in rising order. */
  public int[] usable() {
    return usable;
  }

  public boolean isFixed(int site) {
    return fixed.length > 0 && isFixed[site];
  }

  public boolean isExcluded(int site) {
    return usable.length < isExcluded.length && isExcluded[site];
  }

  public double weight(int client) {
    return weighted ? weights[client] : 1;
  }

  /** The cost of a distance; infinite if that is, even at weight 0. */
  public double weigh(int client, double distance) {
    return weighted && distance < Double.POSITIVE_INFINITY ? weights[client] * distance : distance;
  }

  /** The cost of one pair. On a large network, prefer {@link Reach}. */
  public double cost(int site, int client) {
    return weigh(client, instance.distances().between(site, client));
  }

  /** Whether the level is the number of sites, and not the radius. */
  public boolean countsSites() {
    return instance.radius().isPresent();
  }

  /** The radius that a level allows; always finite. */
  public double radiusAt(double level) {
    return instance.radius().orElse(Math.min(level, Double.MAX_VALUE));
  }

  /** The number of open sites that a level allows, fixed ones included. */
  public int pAt(double level) {
    return Math.min(instance.p().orElse((int) level), usable.length);
  }

  /** The level of a plan; infinite if it breaks the given p or radius. */
  public double levelOf(Plan plan) {
    if (countsSites()) {
      return plan.radius() <= radiusAt(0) ? plan.open().length : Double.POSITIVE_INFINITY;
    }
    return plan.open().length <= pAt(0) ? plan.radius() : Double.POSITIVE_INFINITY;
  }

  /** The highest level that would improve on the given one, which may be infinite. */
  public double below(double level) {
    return countsSites() ? Math.min(level - 1, usable.length) : Math.nextDown(level);
  }

  /** The sites with these ids, less the excluded ones. */
  public int[] sitesOf(Collection<String> ids) {
    for (String id : ids) {
      if (instance.sites().indexOf(id) < 0) {
        throw new InputException(
            "the starting plan opens '" + id + "', which is not a site of this input");
      }
    }
    return ids.stream().mapToInt(instance.sites()::indexOf).filter(s -> !isExcluded[s]).toArray();
  }
}
