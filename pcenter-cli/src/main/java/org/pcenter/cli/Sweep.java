package org.pcenter.cli;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pcenter.model.Instance;
import org.pcenter.solve.Result;
import org.pcenter.solve.StopReason;

/**
 * Solves for each p in turn. Each search starts from the plan before it, and gets an equal share of
 * the time that is left, so what an early proof saves goes to the later ones.
 */
final class Sweep {
  private final Searches searches;
  private final Terminal terminal;
  private final List<Instance> questions;
  private final List<List<Result>> curves;
  private final Supplier<Double> floor;
  private boolean outOfTime;

  /** Prepares one curve, or two: without and then with capacities. */
  Sweep(Searches searches, Terminal terminal, List<Instance> questions) {
    this.searches = searches;
    this.terminal = terminal;
    this.questions = questions;
    curves = questions.stream().<List<Result>>map(question -> new ArrayList<>()).toList();
    floor = Suppliers.memoize(() -> Layouts.floor(questions.get(0)));
  }

  /** The curves, which never rise. After Ctrl-C they end at the p that was reached. */
  List<List<Result>> run(int first, int last) {
    for (int p = first; p <= last && (p == first || !terminal.isCancelled()); p++) {
      for (int i = 0; i < curves.size(); i++) {
        double searchesLeft = (last - p + 1.0) * curves.size() - i;
        curves
            .get(i)
            .add(next(questions.get(i).toBuilder().p(p).build(), curves.get(i), 1 / searchesLeft));
      }
      if (curves.size() == 2) {
        Result without = curves.get(0).get(p - first);
        curves
            .get(0)
            .set(
                p - first,
                Layouts.betterOf(without, curves.get(1).get(p - first), searches.options()));
      }
    }
    return curves;
  }

  private Result next(Instance question, List<Result> curve, double share) {
    int p = question.p().orElseThrow();
    String label = "p = " + p;
    if (curve.isEmpty() || !Iterables.getLast(curve).hasPlan()) {
      return searches.solve(question, share, label);
    }
    Result previous = Iterables.getLast(curve);
    if (searches.isLate()) {
      if (!outOfTime) {
        terminal.note(
            "The time ran out at p = "
                + p
                + ", so the last plan stands for the rest; raise --time-limit.");
        outOfTime = true;
      }
      return Layouts.score(
          question,
          Layouts.planOf(previous, question),
          floor.get(),
          searches.options(),
          StopReason.TIME_LIMIT);
    }
    boolean savedIsBetter =
        searches
            .startFor(question)
            .filter(saved -> saved.sites().size() <= p && saved.radius() < previous.radius())
            .isPresent();
    // The published algorithms are run as they were published, each from its own start.
    Result result =
        savedIsBetter || !searches.options().algorithm().equals(SearchFlags.AUTO)
            ? searches.solve(question, share, label)
            : searches.solve(
                question, searches.options().toBuilder().start(previous), share, label);
    return Layouts.betterOf(result, previous, searches.options());
  }
}
