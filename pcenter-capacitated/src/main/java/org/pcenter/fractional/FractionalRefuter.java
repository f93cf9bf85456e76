package org.pcenter.fractional;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pcenter.assignment.Sizes;
import org.pcenter.search.Problem;
import org.pcenter.search.Run;

/**
 * Refutes levels by prices and fractional knapsacks. Where there are too many clients or spans, it
 * merges neighbours, which only makes the question easier. Prices carry over between attempts.
 */
final class FractionalRefuter {
  private static final int LEAST_CELLS = 60_000;
  private static final int CELLS_PER_SITE = 30;

  /** Short attempts are rough anyway, so they get fewer spans. */
  private static final int SPANS_PER_STEP = 3000;

  private static final int MOST_SPANS = 6_000_000;
  private static final int SAMPLED_SITES = 32;

  private final Run run;
  private final Problem problem;
  private final ClientCells cells;
  private final Curve freeSites;
  private final Scan scan;
  private @Nullable Spans spans;
  private @Nullable PriceAscent ascent;

  FractionalRefuter(Run run, Sizes sizes) {
    this(run, sizes, Math.max(LEAST_CELLS, CELLS_PER_SITE * sitesAtBound(run)));
  }

  FractionalRefuter(Run run, Sizes sizes, long mostCells) {
    this.run = run;
    problem = run.problem();
    Landmarks landmarks = Landmarks.of(problem.instance().distances(), run::stopped);
    int[] clients = IntStream.range(0, problem.clientCount()).toArray();
    int cellCount = (int) Math.min(mostCells, clients.length);
    cells =
        new ClientCells(new Curve(landmarks.clients(), clients, run::stopped), cellCount, sizes);
    int[] free = Arrays.stream(problem.usable()).filter(site -> !problem.isFixed(site)).toArray();
    freeSites = new Curve(landmarks.sites(), free, run::stopped);
    scan = Scan.of(problem, cells.order());
  }

  private static long sitesAtBound(Run run) {
    return run.problem().levels().pAt(run.lower());
  }

  /** The least surplus that the last attempt reached; one below 0 would have been a proof. */
  double surplus() {
    return ascent == null ? 0 : ascent.leastSurplus();
  }

  long work() {
    return scan.work() + (ascent == null ? 0 : ascent.work());
  }

  /**
   * What a level will take, judged by a sample of the sites.
   *
   * @param groups the groups of sites whose spans fit the budget
   * @param scanWork the work of finding those spans
   */
  record Forecast(int groups, long scanWork) {}

  Forecast forecast(double level, int steps) {
    int[] sites = freeSites.order();
    IntArrayList ends = new IntArrayList();
    long before = scan.work();
    scan.aimAt(problem.levels().radiusAt(level));
    int sampled = 0;
    for (int at = 0; at < sites.length && !run.stopped(); at += 1 + sites.length / SAMPLED_SITES) {
      Spans.append(scan, cells, new int[] {sites[at]}, ends);
      sampled++;
    }
    long budget = Math.min(MOST_SPANS, (long) SPANS_PER_STEP * steps);
    long fitting =
        Math.max(2 * budget * sampled / (1 + ends.size()), CELLS_PER_SITE * sitesAtBound(run));
    int groups = (int) Math.min(sites.length, fitting);
    long visits = scan.visitsGroupsAtOnce() ? groups : sites.length;
    return new Forecast(groups, (scan.work() - before) * visits / Math.max(1, sampled));
  }

  /** Works on a level for so many steps. If it proves that no plan reaches it, the bound rises. */
  boolean refutes(double level, int steps, int groups) {
    BooleanSupplier stop = () -> run.stopped() || run.upper() <= level;
    Spans catchments = spansAt(problem.levels().radiusAt(level), groups, stop);
    if (catchments == null) {
      return false;
    }
    if (ascent == null) {
      ascent = new PriceAscent(cells, problem.allowance(), catchments);
    }
    int needed = ascent.sitesNeeded(catchments, problem.levels().pAt(level), steps, stop);
    if (needed > 0) {
      double next = problem.levels().after(level, catchments::nextRadius);
      run.raiseBound(problem.hasSiteLimit() ? next : needed);
    }
    return needed > 0;
  }

  private @Nullable Spans spansAt(double radius, int groups, BooleanSupplier stop) {
    Spans last = spans;
    boolean alike = last != null && last.groups().wanted() == groups;
    if (last == null || !alike || radius < last.radius() || radius >= last.nextRadius()) {
      SiteGroups grouped =
          last != null && alike
              ? last.groups()
              : new SiteGroups(problem.fixed(), freeSites, groups, cells);
      spans = Spans.of(scan, cells, grouped, radius, stop);
    }
    return spans;
  }
}
