package org.pcenter.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;
import org.pcenter.model.Objective;

/**
 * Checks a plan from the instance alone: here the rules on sites and clients, and in {@link
 * Recount} every distance, load and total.
 */
public final class Verifier {
  private final Instance instance;
  private final Claim claim;
  private final Faults faults;

  private Verifier(Instance instance, Claim claim, double tolerance) {
    this.instance = instance;
    this.claim = claim;
    faults = new Faults(instance, tolerance);
  }

  /**
   * Returns what is wrong with a plan or its figures, in plain words; nothing if it is sound.
   *
   * @param tolerance how far a figure may be off, as a share of its true value
   */
  public static List<String> faults(Instance instance, Claim claim, double tolerance) {
    Verifier verifier = new Verifier(instance, claim, tolerance);
    verifier.checkSites();
    verifier.checkParts();
    if (verifier.faults.list().isEmpty()) {
      verifier.checkUnserved();
      new Recount(instance, claim, verifier.faults).run();
    }
    return verifier.faults.list();
  }

  /** The same for whole clients, each with its site or -1. */
  public static List<String> faults(
      Instance instance, int[] open, int[] siteOf, double radius, double tolerance) {
    return faults(instance, Claim.of(open, siteOf, radius), tolerance);
  }

  private void checkSites() {
    Set<String> ids = new HashSet<>();
    for (int site : claim.open()) {
      String id = instance.sites().id(site);
      if (!ids.add(id)) {
        faults.add(faults.site(site) + " is listed twice");
      }
      if (instance.excluded().contains(id)) {
        faults.add(faults.site(site) + " is excluded but open");
      }
    }
    for (String id : instance.fixed()) {
      if (!ids.contains(id)) {
        faults.add("site '" + id + "' is fixed but closed");
      }
    }
    if (claim.open().length > instance.p().orElse(Integer.MAX_VALUE)) {
      faults.add(claim.open().length + " sites are open, but p is " + instance.p().getAsInt());
    }
  }

  /** The parts come client by client, and each client's add up to its demand. */
  private void checkParts() {
    BitSet isOpen = new BitSet();
    Arrays.stream(claim.open()).forEach(isOpen::set);
    int part = 0;
    for (int client = 0; client < instance.clients().size(); client++) {
      int first = part;
      for (; part < claim.size() && claim.client(part) == client; part++) {
        if (claim.site(part) >= 0 && !isOpen.get(claim.site(part))) {
          faults.add(
              faults.client(client) + " goes to the closed " + faults.site(claim.site(part)));
        }
      }
      if (part == first) {
        faults.add(faults.client(client) + " is not listed");
      } else if (part > first + 1 && !instance.splitsDemand()) {
        faults.add(faults.client(client) + " is listed twice");
      } else if (part > first + 1
          || faults.differ(claim.amount(first), instance.demand(client), 0)) {
        checkAmounts(client, first, part);
      }
    }
    if (part < claim.size()) {
      faults.add("more clients are listed than the " + instance.clients().size() + " that exist");
    }
  }

  private void checkAmounts(int client, int first, int end) {
    DecimalSum sum = new DecimalSum();
    Set<Integer> sites = new HashSet<>();
    for (int part = first; part < end; part++) {
      double amount = claim.amount(part);
      if (!(amount > 0 && Double.isFinite(amount)) || !sites.add(claim.site(part))) {
        faults.add(faults.client(client) + " needs one amount above 0 for each of its sites");
        return;
      }
      sum.add(amount);
    }
    if (faults.differ(sum.value().doubleValue(), instance.demand(client), 0)) {
      faults.add(
          "the amounts of "
              + faults.client(client)
              + " add up to "
              + Faults.number(sum.value().doubleValue())
              + ", but its demand is "
              + Faults.number(instance.demand(client)));
    }
  }

  /** A share of the demand is checked with the totals. */
  private void checkUnserved() {
    long unserved = IntStream.range(0, claim.size()).filter(part -> claim.site(part) < 0).count();
    boolean counted = instance.objective() != Objective.SERVED && instance.share().isEmpty();
    if (counted && unserved > instance.outliers()) {
      faults.add(
          unserved + " clients are unserved, but at most " + instance.outliers() + " may be");
    }
  }
}
