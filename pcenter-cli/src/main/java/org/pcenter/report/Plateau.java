package org.pcenter.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Service;
import org.pcenter.solve.Result;
import org.pcenter.text.Phrases;

/**
 * The point of a sweep from which more sites stop helping.
 *
 * @param first the result with the fewest sites that has the sweep's least radius
 * @param lastP the sweep's largest p
 * @param client the id of the client that holds the radius there
 * @param permanent whether even opening every site would give no smaller radius; otherwise the
 *     curve is only known to be flat up to {@code lastP}
 */
public record Plateau(Result first, int lastP, String client, boolean permanent) {

  /** The plateau at the end of a sweep; empty if the radius may still be falling there. */
  public static Optional<Plateau> of(List<Result> sweep) {
    List<Result> plans = sweep.stream().filter(Result::hasPlan).toList();
    if (plans.isEmpty()) {
      return Optional.empty();
    }
    Result last = plans.get(plans.size() - 1);
    Result first =
        plans.stream().filter(plan -> plan.radius() <= last.radius()).findFirst().orElseThrow();
    Problem problem = new Problem(last.instance());
    Service everySite = new Reach(problem).serve(problem.usable());
    if (everySite.radius() == first.radius()) {
      int remote =
          IntStream.range(0, problem.clientCount())
              .filter(client -> everySite.cost(client) == first.radius())
              .findFirst()
              .orElseThrow();
      return Optional.of(new Plateau(first, last.p(), last.instance().clients().id(remote), true));
    }
    return first.p() == last.p()
        ? Optional.empty()
        : Optional.of(new Plateau(first, last.p(), last.criticalClient().orElseThrow(), false));
  }

  /** In words, where a sweep levels off and why, or that it does not. */
  public static String describe(List<Result> sweep) {
    return of(sweep)
        .map(Plateau::sentence)
        .orElse(
            sweep.stream().anyMatch(Result::hasPlan)
                ? "The radius has not levelled off: more sites may lower it further."
                : "No number of sites in this range gave a plan.");
  }

  private String sentence() {
    Instance instance = first.instance();
    String radius = Wording.radius(instance, first.radius());
    String name = Wording.name(instance.clients(), client);
    if (!permanent) {
      return String.format(
          Locale.ROOT,
          "From %d to %d sites the radius stays at %s, set by client %s; still more sites may"
              + " lower it.",
          first.p(),
          lastP,
          radius,
          name);
    }
    return "More than "
        + Phrases.count(first.p(), "site")
        + " cannot help: "
        + (first.radius() == 0
            ? "the radius is 0."
            : "even with every site open, client " + name + " holds the radius at " + radius + ".");
  }
}
