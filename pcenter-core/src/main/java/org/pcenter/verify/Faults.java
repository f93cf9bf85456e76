package org.pcenter.verify;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.model.Instance;

/** The first few things that are wrong with a plan, in plain words. */
final class Faults {
  private static final int MOST = 20;

  private final Instance instance;
  private final double tolerance;
  private final List<String> found = new ArrayList<>();

  /** A claimed figure may be off by the tolerance, as a share of the true one. */
  Faults(Instance instance, double tolerance) {
    this.instance = instance;
    this.tolerance = tolerance;
  }

  void add(String fault) {
    if (found.size() < MOST) {
      found.add(fault);
    }
  }

  /** Whether a claim is made and is off by more than the tolerance and the arithmetic's margin. */
  boolean differ(double claimed, double actual, double margin) {
    return !Double.isNaN(claimed)
        && claimed != actual
        && !(Math.abs(claimed - actual) <= (tolerance + margin) * actual
            && Double.isFinite(actual));
  }

  void compare(String figure, double claimed, double actual, double margin) {
    if (differ(claimed, actual, margin)) {
      add(
          figure
              + " is given as "
              + number(claimed)
              + ", but the assignments give "
              + number(actual));
    }
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? DecimalSum.decimal(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  String site(int site) {
    return "site '" + instance.sites().id(site) + "'";
  }

  String client(int client) {
    return "client '" + instance.clients().id(client) + "'";
  }

  List<String> list() {
    return List.copyOf(found);
  }
}
