package org.pcenter.served.search;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.anneal.Annealer;
import org.pcenter.anneal.Schedule;
import org.pcenter.anneal.Step;
import org.pcenter.search.Run;
import org.pcenter.served.question.Coverage;
import org.pcenter.served.question.Layout;

/** One thread's open sites on one question, and the ways to change them. */
final class Annealing {
  /** One iteration of a run is this many moves, which take about as long as a covering step. */
  private static final int MOVES_PER_ITERATION = 128;

  /** Most steps here are branches that the processor cannot foresee. */
  private static final int WORK_PER_STEP = 4;

  private static final int STEPS_SAMPLED = 256;

  private final Run run;
  private final Coverage coverage;
  private final SplittableRandom random;
  private final Vicinity vicinity;
  private final OpenSites open;

  Annealing(Run run, Coverage coverage, Layout layout, SplittableRandom random) {
    this.run = run;
    this.coverage = coverage;
    this.random = random;
    SiteMasks masks = new SiteMasks(coverage);
    vicinity = new Vicinity(coverage, masks, layout);
    open = new OpenSites(coverage, masks);
  }

  OpenSites open() {
    return open;
  }

  Vicinity vicinity() {
    return vicinity;
  }

  Coverage coverage() {
    return coverage;
  }

  long work() {
    return WORK_PER_STEP * (open.work() + vicinity.work());
  }

  /** Opens this many sites: the given ones fitted greedily, or greedy ones if those serve more. */
  void startFrom(int[] sites, int count) {
    open.reset(new int[0]);
    Greedy.grow(open, coverage.siteCount(), count);
    int[] greedy = open.sites();
    long unserved = open.unserved();
    open.reset(sites);
    Greedy.grow(open, coverage.siteCount(), count);
    Greedy.shrink(open, count, Long.MAX_VALUE);
    if (unserved < open.unserved()) {
      open.reset(greedy);
    }
  }

  /** What is left of some sites after closing those that the allowed unserved demand can spare. */
  int[] pruned(int[] sites, long allowed) {
    open.reset(sites);
    Greedy.shrink(open, 0, allowed);
    int[] left = open.sites();
    open.reset(sites);
    return left;
  }

  /** Whether no swap can help: there is none, or all who can be served are. */
  boolean isExhausted() {
    return open.size() == 0 || open.unserved() == coverage.settled().lost();
  }

  int[] allSlots() {
    return IntStream.range(0, open.size()).toArray();
  }

  /** What a small step uphill costs from here: the lower quartile of a sample of them. */
  double smallStep() {
    if (open.size() == 0) {
      return 1;
    }
    Swaps swaps = new Swaps(coverage, vicinity, open, allSlots());
    double[] rises =
        DoubleStream.generate(() -> swaps.propose(random, Double.MAX_VALUE) - swaps.cost())
            .limit(STEPS_SAMPLED)
            .filter(rise -> rise > 0 && Double.isFinite(rise))
            .sorted()
            .toArray();
    return rises.length == 0 ? 1 : rises[rises.length / 4];
  }

  /** Anneals the sites in some slots with the rest held fixed, and ends no worse than it began. */
  void anneal(int[] slots, double hot, double cold, long movesPerSite) {
    Swaps swaps = new Swaps(coverage, vicinity, open, slots);
    new Annealer(Schedule.geometric(hot, cold, movesPerSite * slots.length))
        .until(this::stops)
        .run(swaps, random);
    swaps.endAtBest();
  }

  private boolean stops(Step step) {
    if (step.iteration() % MOVES_PER_ITERATION != 0) {
      return false;
    }
    if (run.stopped() || isExhausted()) {
      return true;
    }
    run.count(1);
    return false;
  }
}
