package org.pcenter.descent;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.pcenter.search.Neighbours;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Service;

/**
 * Moves each open site to the site that serves its cluster with the least radius, and reassigns:
 * the fast first phase on large inputs.
 *
 * <p>A cluster's best site is decided by a few of its clients. So the candidates are scored on the
 * farthest client alone, then also on the client farthest from the best candidate, and so on. That
 * takes a few passes over the cluster, where scoring every pair would take its square.
 */
final class Recentring {
  /** A few random clients near a cluster's rim rule out most candidates before any is tried. */
  private static final int RIM_CLIENTS = 2;

  private static final double RIM = 0.7;
  private static final int PROBES = 40;
  private static final int TRIALS = 4;

  private final Problem problem;
  private final SplittableRandom random;
  private final Reach reach;
  private final int[] slotOf;

  /** The sites that may yet improve on a cluster's, and the least radius that each would have. */
  private int[] candidates = new int[0];

  private double[] atLeast = new double[0];
  private int size;

  Recentring(Problem problem, Reach reach, SplittableRandom random) {
    this.random = random;
    this.problem = problem;
    this.reach = reach;
    slotOf = new int[problem.siteCount()];
    Arrays.fill(slotOf, -1);
  }

  /** One round, which never widens the radius. With backup, clusters mean little and stay put. */
  Service improve(Service service, BooleanSupplier stop) {
    if (problem.backup() > 1 || service.radius() == Double.POSITIVE_INFINITY) {
      return service;
    }
    int[] open = service.open().clone();
    for (int slot = 0; slot < open.length; slot++) {
      slotOf[open[slot]] = slot;
    }
    int[][] clusters = clusters(service);
    boolean moved = false;
    for (int slot = 0; slot < open.length && !stop.getAsBoolean(); slot++) {
      if (!problem.isFixed(open[slot]) && clusters[slot].length > 0) {
        int centre = centre(open[slot], clusters[slot], service);
        moved |= centre != open[slot];
        slotOf[open[slot]] = -1;
        slotOf[centre] = slot;
        open[slot] = centre;
      }
    }
    for (int site : open) {
      slotOf[site] = -1;
    }
    return moved && !stop.getAsBoolean() ? reach.serve(open) : service;
  }

  private int[][] clusters(Service service) {
    int[] sizes = new int[service.open().length];
    int[] slots = new int[problem.clientCount()];
    for (int client = 0; client < slots.length; client++) {
      boolean served = service.cost(client) <= service.radius();
      slots[client] = served ? slotOf[service.nearest(client)] : -1;
      if (served) {
        sizes[slots[client]]++;
      }
    }
    int[][] clusters = new int[sizes.length][];
    Arrays.setAll(clusters, slot -> new int[sizes[slot]]);
    for (int client = slots.length - 1; client >= 0; client--) {
      if (slots[client] >= 0) {
        clusters[slots[client]][--sizes[slots[client]]] = client;
      }
    }
    return clusters;
  }

  private int centre(int site, int[] cluster, Service service) {
    int farthest = cluster[0];
    for (int client : cluster) {
      farthest = service.cost(client) > service.cost(farthest) ? client : farthest;
    }
    int best = site;
    double radius = service.cost(farthest);
    Neighbours near = reach.sitesWithin(farthest, Math.nextDown(radius));
    candidates = near.indices();
    atLeast = near.costs();
    size = candidates.length;
    for (int probe = 0, found = 0; probe < PROBES && found < RIM_CLIENTS && size > 0; probe++) {
      int client = cluster[random.nextInt(cluster.length)];
      if (service.cost(client) >= RIM * radius) {
        narrow(client, radius, -1);
        found++;
      }
    }
    for (int trial = 0; trial < TRIALS && size > 0; trial++) {
      int tried = mostPromising();
      double worst = -1;
      for (int client : cluster) {
        double cost = reach.costFrom(tried, client);
        if (cost > worst) {
          worst = cost;
          farthest = client;
        }
      }
      if (worst < radius && slotOf[tried] < 0) {
        radius = worst;
        best = tried;
      }
      narrow(farthest, radius, tried);
    }
    return best;
  }

  private int mostPromising() {
    int least = 0;
    for (int i = 1; i < size; i++) {
      least = atLeast[i] < atLeast[least] ? i : least;
    }
    return candidates[least];
  }

  /** Keeps the candidates, but for one just tried, that serve a client within the radius. */
  private void narrow(int client, double radius, int tried) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (atLeast[i] < radius && candidates[i] != tried) {
        atLeast[kept] = Math.max(atLeast[i], reach.costTo(candidates[i], client, radius));
        candidates[kept] = candidates[i];
        kept += atLeast[kept] < radius ? 1 : 0;
      }
    }
    size = kept;
  }
}
