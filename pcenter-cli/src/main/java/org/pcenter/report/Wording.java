package org.pcenter.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;
import org.pcenter.solve.Result;
import org.pcenter.solve.Status;
import org.pcenter.text.Phrases;

/**
 * The sentences that the terminal and the page share. They hold users' text as it was typed, so
 * whoever shows them must make it safe for its medium.
 */
public final class Wording {
  private static final int DIGITS = 6;

  private Wording() {}

  /** The answer: how many sites serve whom within what radius, or that there is no plan. */
  public static String answer(Result result) {
    if (!result.hasPlan()) {
      return result.status() == Status.INFEASIBLE ? "No plan exists." : "No plan was found.";
    }
    Instance instance = result.instance();
    int sites = result.sites().size();
    int clients = instance.clients().size();
    int served = result.sites().stream().mapToInt(Result.OpenSite::clients).sum();
    String everyone = clients == 1 ? "the client" : "all " + clients + " clients";
    return Phrases.count(sites, "site")
        + (sites == 1 ? " serves " : " serve ")
        + (served < clients ? served + " of the " + clients + " clients" : everyone)
        + (instance.backup() > 1 ? ", each from " + instance.backup() + " sites," : "")
        + (instance.isWeighted() ? " within a weighted distance of " : " within ")
        + radius(instance, result.radius())
        + ".";
  }

  /** That no plan can do better, or how much better one could be; without a plan, why not. */
  public static String proof(Result result) {
    if (!result.hasPlan()) {
      return sentence(result.explanation());
    }
    Instance instance = result.instance();
    boolean optimal = result.status() == Status.OPTIMAL;
    if (instance.radius().isPresent()) {
      String limit = radius(instance, instance.radius().getAsDouble());
      int least = result.pLowerBound().orElse(1);
      return optimal
          ? "This is optimal: no plan with fewer sites can meet a radius of " + limit + "."
          : "A radius of "
              + limit
              + " needs at least "
              + Phrases.count(least, "site")
              + ", so a better plan could save at most "
              + (result.p() - least)
              + ".";
    }
    String plan = "no plan with " + Phrases.count(result.p(), "site");
    if (optimal) {
      return "This is optimal: " + plan + " can do better.";
    }
    if (result.lowerBound() == 0) {
      return "A better plan may exist: no lower bound was proven.";
    }
    return "A better plan could lower the radius by at most "
        + percent(result.gap(), RoundingMode.UP)
        + ": "
        + plan
        + " gets below "
        + withUnit(instance, number(result.lowerBound(), RoundingMode.DOWN))
        + ".";
  }

  /** What the new sites gain over the fixed sites alone. The result must have a plan. */
  public static String gain(Result result, double radiusBefore) {
    Instance instance = result.instance();
    if (Double.isInfinite(radiusBefore)) {
      return "The fixed sites alone do not serve every client.";
    }
    String before = "The fixed sites alone give a radius of " + radius(instance, radiusBefore);
    return result.radius() >= radiusBefore
        ? before + "; this plan does not lower it."
        : before
            + "; this plan lowers it by "
            + percent(1 - result.radius() / radiusBefore)
            + ", to "
            + radius(instance, result.radius())
            + ".";
  }

  /** A radius with its unit. A weighted radius has none. */
  public static String radius(Instance instance, double value) {
    return withUnit(instance, number(value));
  }

  private static String withUnit(Instance instance, String number) {
    return instance.isWeighted() ? number : (number + " " + instance.unit()).strip();
  }

  /** A number to six significant digits, or to the nearest whole number if that has more. */
  public static String number(double value) {
    return number(value, RoundingMode.HALF_UP);
  }

  private static String number(double value, RoundingMode mode) {
    if (!Double.isFinite(value)) {
      return Phrases.number(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = Math.max(DIGITS, exact.precision() - exact.scale());
    return exact.round(new MathContext(digits, mode)).stripTrailingZeros().toPlainString();
  }

  /** A fraction in per cent, to one decimal, or to one digit if it is smaller than that. */
  public static String percent(double fraction) {
    return percent(fraction, RoundingMode.HALF_UP);
  }

  private static String percent(double fraction, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(fraction).movePointRight(2).round(new MathContext(12));
    int decimals = Math.max(1, exact.scale() - exact.precision() + 1);
    return exact.setScale(decimals, mode).stripTrailingZeros().toPlainString() + "%";
  }

  /** The name of the place with this id, followed by the id where the two differ. */
  public static String name(Places places, String id) {
    String label = places.label(places.indexOf(id));
    return label.isBlank() || label.equals(id) ? id : label + " (" + id + ")";
  }

  private static String sentence(String text) {
    return text.isEmpty()
        ? text
        : Character.toUpperCase(text.charAt(0))
            + text.substring(1)
            + (text.endsWith(".") ? "" : ".");
  }
}
