package org.pcenter.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pcenter.distance.Proximity;
import org.pcenter.model.Instance;

/** Recomputes a plan's distances, loads and radius from the instance alone. */
public final class Verifier {
  private static final int MOST_FAULTS = 20;

  private final Instance instance;
  private final List<String> faults = new ArrayList<>();

  private Verifier(Instance instance) {
    this.instance = instance;
  }

  /**
   * Returns what is wrong with a plan, in plain words; nothing if it is sound.
   *
   * @param open the open sites
   * @param siteOf each client's site, or -1 for an outlier
   * @param radius the radius claimed
   * @param tolerance how far the claim may be off, as a share of the radius
   */
  public static List<String> faults(
      Instance instance, int[] open, int[] siteOf, double radius, double tolerance) {
    Verifier verifier = new Verifier(instance);
    verifier.checkSites(open);
    verifier.checkAssignments(open, siteOf);
    if (verifier.faults.isEmpty()) {
      verifier.checkService(open, siteOf, radius, tolerance);
    }
    return List.copyOf(verifier.faults);
  }

  private void checkSites(int[] open) {
    Set<String> ids = new HashSet<>();
    for (int site : open) {
      String id = instance.sites().id(site);
      if (!ids.add(id)) {
        fault("site '" + id + "' is listed twice");
      }
      if (instance.excluded().contains(id)) {
        fault("site '" + id + "' is excluded but open");
      }
    }
    for (String id : instance.fixed()) {
      if (!ids.contains(id)) {
        fault("site '" + id + "' is fixed but closed");
      }
    }
    if (open.length > instance.p().orElse(Integer.MAX_VALUE)) {
      fault(open.length + " sites are open, but p is " + instance.p().getAsInt());
    }
  }

  private void checkAssignments(int[] open, int[] siteOf) {
    if (siteOf.length != instance.clients().size()) {
      fault(siteOf.length + " clients are listed, but there are " + instance.clients().size());
      return;
    }
    BitSet isOpen = new BitSet();
    Arrays.stream(open).forEach(isOpen::set);
    int unserved = 0;
    for (int client = 0; client < siteOf.length; client++) {
      if (siteOf[client] < 0) {
        unserved++;
      } else if (!isOpen.get(siteOf[client])) {
        fault(
            "client '"
                + instance.clients().id(client)
                + "' goes to the closed site '"
                + instance.sites().id(siteOf[client])
                + "'");
      }
    }
    if (unserved > instance.outliers()) {
      fault(unserved + " clients are unserved, but at most " + instance.outliers() + " may be");
    }
  }

  /** Goes site by site, so that a network needs one shortest-path search for each. */
  private void checkService(int[] open, int[] siteOf, double claimed, double tolerance) {
    int[] first = new int[instance.sites().size()];
    int[] next = new int[siteOf.length];
    Arrays.fill(first, -1);
    for (int client = 0; client < siteOf.length; client++) {
      if (siteOf[client] >= 0) {
        next[client] = first[siteOf[client]];
        first[siteOf[client]] = client;
      }
    }
    double radius = 0;
    for (int site : open) {
      BigDecimal load = BigDecimal.ZERO;
      boolean limited = Double.isFinite(instance.capacity(site));
      for (int client = first[site]; client >= 0; client = next[client]) {
        double distance = instance.distances().between(site, client);
        if (Double.isFinite(distance)) {
          radius = Math.max(radius, instance.weight(client) * distance);
        } else {
          fault(
              "site '"
                  + instance.sites().id(site)
                  + "' cannot reach client '"
                  + instance.clients().id(client)
                  + "'");
        }
        load = limited ? load.add(BigDecimal.valueOf(instance.demand(client))) : load;
      }
      if (limited && load.doubleValue() > instance.capacity(site)) {
        fault(
            "site '"
                + instance.sites().id(site)
                + "' has the load "
                + load.toPlainString()
                + " and the capacity "
                + instance.capacity(site));
      }
    }
    if (instance.backup() > 1) {
      radius = Math.max(radius, backupRadius(open, siteOf, claimed * (1 + tolerance)));
    }
    if (!(Math.abs(radius - claimed) <= tolerance * radius)) {
      fault("the radius is given as " + claimed + ", but the assignments give " + radius);
    }
    if (radius > instance.radius().orElse(Double.MAX_VALUE)) {
      fault("the radius " + radius + " is above the limit " + instance.radius().orElseThrow());
    }
  }

  /** The largest cost from a served client's k-th nearest open site. */
  private double backupRadius(int[] open, int[] siteOf, double claimed) {
    int k = instance.backup();
    double[] nearest = new double[Math.multiplyExact(siteOf.length, k)];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    Proximity.PairVisitor keepNearest =
        (site, client, distance) -> {
          int at = client * k + k - 1;
          double cost = instance.weight(client) * distance;
          if (cost < nearest[at]) {
            for (; at > client * k && nearest[at - 1] > cost; at--) {
              nearest[at] = nearest[at - 1];
            }
            nearest[at] = cost;
          }
        };
    instance.distances().newProximity().nearest(open, k, keepNearest);
    double radius = 0;
    for (int client = 0; client < siteOf.length; client++) {
      if (siteOf[client] < 0) {
        continue;
      }
      if (nearest[client * k + k - 1] <= claimed) {
        radius = Math.max(radius, nearest[client * k + k - 1]);
      } else {
        fault(
            "client '"
                + instance.clients().id(client)
                + "' has "
                + Arrays.stream(nearest, client * k, client * k + k)
                    .filter(c -> c <= claimed)
                    .count()
                + " open sites within the radius, not "
                + k);
      }
    }
    return radius;
  }

  private void fault(String message) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(message);
    }
  }
}
