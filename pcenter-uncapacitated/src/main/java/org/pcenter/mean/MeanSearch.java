package org.pcenter.mean;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcenter.anneal.Schedule;
import org.pcenter.proof.Race;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;
import org.pcenter.search.Service;

/**
 * One thread's search, in rounds. A round draws a few candidate sites for each open one, anneals on
 * them, and keeps the regions where the outcome beats the best plan. Its settings are drawn too, so
 * that some rounds suit whatever the input is like.
 */
final class MeanSearch implements Searcher {
  /** Rounds only descend until one gains less than this share. */
  private static final double DESCENT_GAIN = 0.003;

  /** The candidates for each open site. */
  private static final double FEWEST_CANDIDATES = 3;

  private static final double MOST_CANDIDATES = 16;

  /** A client's row reaches about as far as its third open site. */
  private static final double ROW_CLUSTERS = 3;

  /** Temperatures and penalties are in units of one open site's share of the total. */
  private static final double LOWEST_START = 0.003;

  private static final double HIGHEST_START = 0.1;
  private static final double COOLING = 10;
  private static final double LEAST_PENALTY = 0.003;
  private static final double MOST_PENALTY = 1;

  private static final int FEWEST_SWEEPS = 10;
  private static final int MOST_SWEEPS = 300;

  /** The array steps that it takes to find and store one trip. */
  private static final int WORK_PER_TRIP = 50;

  private final Run run;
  private final Problem problem;
  private final Supplier<Guide> guides;
  private final SplittableRandom random;
  private final Reach reach;
  private final SiteSampler sampler;
  private final NearestTrips nearest;
  private final double unavoidable;
  private Guide followed = Guide.NONE;
  private @Nullable Round round;
  private int annealings;
  private boolean descends = true;
  private long work;

  private record Round(Swaps swaps, SwapAnnealing annealing, double upperBefore) {}

  MeanSearch(Run run, Supplier<Guide> guides, SplittableRandom random) {
    this.run = run;
    this.guides = guides;
    this.random = random;
    problem = run.problem();
    reach = new Reach(problem);
    sampler = new SiteSampler(problem, reach, random);
    nearest = new NearestTrips(problem, run::stopped);
    unavoidable = sampler.leastTotal();
  }

  /** Returns early when a round ends without a gain, so that a small input is soon proven. */
  @Override
  public void advance(long amount) {
    for (long end = work + amount; work < end && !run.stopped(); ) {
      Round current = round;
      if (current == null) {
        round = nextRound();
        continue;
      }
      long before = current.swaps.work();
      run.count(current.annealing.stage(run.iterationsLeft()));
      work += 500 + current.swaps.work() - before;
      if (current.annealing.finished() || run.stopped()) {
        finish(current);
        if (run.upper() == current.upperBefore && end - work < SECOND / 100) {
          return;
        }
      }
    }
    if (round != null && run.stopped()) {
      finish(round);
    }
  }

  private @Nullable Round nextRound() {
    Guide guide = guides.get();
    Service best = reach.serve(requireNonNull(run.best()));
    boolean fresh = !guide.equals(followed);
    Service start =
        fresh
            ? sampler.completed(
                Ints.concat(
                    problem.fixed(), guide.best(problem.maxSites() - problem.fixed().length)))
            : best.open().length < problem.maxSites() ? sampler.completed(best.open()) : best;
    followed = guide;
    double mostDepth = (double) Race.pairBudget(run) / problem.clientCount();
    double each = descends ? 4 : between(FEWEST_CANDIDATES, MOST_CANDIDATES);
    each = Math.max(1, Math.min(each, mostDepth / ROW_CLUSTERS));
    int[] others = candidates(best, start, each);
    Optional<Trips> table = nearest.of(start.open(), others, (int) (ROW_CLUSTERS * each) + 2);
    if (table.isEmpty()) {
      return null;
    }
    Trips trips = table.get();
    work += (long) WORK_PER_TRIP * trips.size();
    double unit = Math.max(1e-300, (run.upper() - unavoidable) / problem.maxSites());
    double pen = between(LEAST_PENALTY, MOST_PENALTY);
    Swaps swaps = new Swaps(trips, start.open(), problem::isFixed, unit * pen);
    return new Round(
        swaps, new SwapAnnealing(trips, swaps, cooling(trips, unit, fresh), random), run.upper());
  }

  /** About so many sites for each open one, none of them open at the start. */
  private int[] candidates(Service best, Service start, double each) {
    int count = (int) (each * problem.maxSites());
    BitSet sites = new BitSet();
    Arrays.stream(best.open()).forEach(sites::set);
    if (!followed.equals(Guide.NONE) && random.nextDouble() < 0.75) {
      Arrays.stream(followed.best(count)).forEach(sites::set);
    } else if (count >= problem.usable().length) {
      Arrays.stream(problem.usable()).forEach(sites::set);
    } else {
      sampler.addNear(best, (int) Math.ceil(0.6 * each), sites);
      sampler.addFar(best, 1 + count / 3, sites);
      sampler.addAny(1 + count / 8, sites);
    }
    Arrays.stream(start.open()).forEach(sites::clear);
    return sites.stream().toArray();
  }

  /** Annealings start short, and grow longer as the run goes on. */
  private Schedule cooling(Trips trips, double unit, boolean fresh) {
    if (descends) {
      return new Schedule(unit, 0, t -> t);
    }
    long sweeps = Math.min(MOST_SWEEPS, FEWEST_SWEEPS * ++annealings);
    double heat = unit * (fresh ? LOWEST_START : between(LOWEST_START, HIGHEST_START));
    return Schedule.geometric(heat, heat / COOLING, sweeps * SwapAnnealing.stagesPerSweep(trips));
  }

  /** A draw that is even on a logarithmic scale. */
  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private void finish(Round ended) {
    round = null;
    cross(ended.annealing.best());
    if (!Arrays.equals(ended.annealing.best(), ended.swaps.open()) && !run.stopped()) {
      cross(ended.swaps.open());
    }
    descends &= run.upper() < (1 - DESCENT_GAIN) * ended.upperBefore;
  }

  private void cross(int[] sites) {
    Service best = reach.serve(requireNonNull(run.best()));
    if (!Arrays.equals(sites, best.open())) {
      work += 200L * problem.clientCount();
      Crossover.of(problem, best, reach.serve(sites))
          .ifPresent(better -> run.offer(sampler.completed(better).plan()));
    }
  }
}
