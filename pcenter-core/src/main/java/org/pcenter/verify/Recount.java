package org.pcenter.verify;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;

/** Recomputes every figure of a plan whose parts are in order, and checks the limits on them. */
final class Recount {
  /** A weight times a distance counts to 15 digits. */
  private static final double PRODUCT_MARGIN = 2e-14;

  /** A sum of distances depends a little on the order of its terms. */
  private static final double SUM_MARGIN = 1e-12;

  private final Instance instance;
  private final Claim claim;
  private final Faults faults;
  private final double costMargin;

  /** The parts of each site, as linked lists. */
  private final int[] first;

  private final int[] next;
  private final double[] distance;

  /** The distance that each part's cost is measured by: with backup, that of the backup site. */
  private final double[] measured;

  Recount(Instance instance, Claim claim, Faults faults) {
    this.instance = instance;
    this.claim = claim;
    this.faults = faults;
    costMargin = instance.isWeighted() ? PRODUCT_MARGIN : 0;
    first = new int[instance.sites().size()];
    next = new int[claim.size()];
    Arrays.fill(first, -1);
    for (int part = 0; part < claim.size(); part++) {
      if (claim.site(part) >= 0) {
        next[part] = first[claim.site(part)];
        first[claim.site(part)] = part;
      }
    }
    distance = new double[claim.size()];
    Arrays.stream(claim.open()).forEach(this::measure);
    measured =
        instance.backup() > 1 ? new BackupCheck(instance, claim, faults, distance).run() : distance;
  }

  /** Going site by site, a network needs one shortest-path search for each. */
  private void measure(int site) {
    for (int part = first[site]; part >= 0; part = next[part]) {
      int client = claim.client(part);
      distance[part] = instance.distances().between(site, client);
      if (!Double.isFinite(distance[part])) {
        faults.add(faults.site(site) + " cannot reach " + faults.client(client));
      } else if (faults.differ(claim.distance(part), distance[part], 0)) {
        faults.compare(
            "the distance of " + faults.client(client), claim.distance(part), distance[part], 0);
      }
    }
  }

  void run() {
    if (servedParts().anyMatch(part -> !Double.isFinite(measured[part]))) {
      return;
    }
    BigDecimal served = BigDecimal.ZERO;
    for (int site : claim.open()) {
      served = served.add(checkSite(site));
    }
    checkRadius();
    checkServed(served);
    double total = servedParts().mapToDouble(part -> amount(part) * distance[part]).sum();
    faults.compare("the total distance", claim.totalDistance(), total, SUM_MARGIN);
    faults.compare("the mean distance", claim.meanDistance(), meanDistance(), SUM_MARGIN);
  }

  private IntStream servedParts() {
    return IntStream.range(0, claim.size()).filter(part -> claim.site(part) >= 0);
  }

  private double amount(int part) {
    double claimed = claim.amount(part);
    return Double.isNaN(claimed) ? instance.demand(claim.client(part)) : claimed;
  }

  private double cost(int part) {
    return instance.weight(claim.client(part)) * measured[part];
  }

  /** Returns the site's load. */
  private BigDecimal checkSite(int site) {
    DecimalSum sum = new DecimalSum();
    int clients = 0;
    double radius = 0;
    for (int part = first[site]; part >= 0; part = next[part]) {
      sum.add(amount(part));
      clients++;
      radius = Math.max(radius, cost(part));
    }
    double load = sum.value().doubleValue();
    String name = faults.site(site);
    if (load > instance.capacity(site)) {
      faults.add(
          name
              + " has the load "
              + Faults.number(load)
              + " and the capacity "
              + Faults.number(instance.capacity(site)));
    }
    Claim.SiteTotals claimed = claim.totalsOf(site);
    faults.compare("the number of clients of " + name, claimed.clients(), clients, 0);
    faults.compare("the load of " + name, claimed.load(), load, 0);
    faults.compare("the radius of " + name, claimed.radius(), radius, costMargin);
    return sum.value();
  }

  private void checkRadius() {
    double radius = servedParts().mapToDouble(this::cost).max().orElse(0);
    if (Double.isNaN(claim.radius())) {
      faults.add("the radius is not given");
    }
    faults.compare("the radius", claim.radius(), radius, costMargin);
    double limit = instance.radius().orElse(instance.within().orElse(Double.MAX_VALUE));
    if (radius * (1 - costMargin) > limit) {
      faults.add("the radius " + radius + " is above the limit " + limit);
    }
    int critical = claim.criticalClient();
    if (critical >= 0
        && servedParts()
            .filter(part -> claim.client(part) == critical)
            .allMatch(part -> cost(part) < radius * (1 - 2 * costMargin))) {
      faults.add(faults.client(critical) + " is said to set the radius, but does not");
    }
  }

  private void checkServed(BigDecimal served) {
    faults.compare("the demand served", claim.servedDemand(), served.doubleValue(), 0);
    if (instance.share().isPresent()) {
      DecimalSum all = new DecimalSum();
      IntStream.range(0, instance.clients().size()).mapToDouble(instance::demand).forEach(all::add);
      BigDecimal due = all.value().multiply(DecimalSum.decimal(instance.share().getAsDouble()));
      if (served.compareTo(due) < 0) {
        faults.add(
            "a demand of "
                + Faults.number(served.doubleValue())
                + " is served, but the share asks for "
                + Faults.number(due.doubleValue()));
      }
    }
  }

  /** A split client counts once, at the mean of its parts. */
  private double meanDistance() {
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    for (int part = 0; part < claim.size(); ) {
      double travelled = 0;
      double amount = 0;
      int served = -1;
      for (int client = claim.client(part);
          part < claim.size() && claim.client(part) == client;
          part++) {
        if (claim.site(part) >= 0) {
          served = part;
          travelled += amount(part) * distance[part];
          amount += amount(part);
        }
      }
      if (served >= 0) {
        means.accept(amount == amount(served) ? distance[served] : travelled / amount);
      }
    }
    return means.getAverage();
  }
}
