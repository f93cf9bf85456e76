package org.pcenter.descent;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pcenter.bound.Reductions;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.FarthestFirst;
import org.pcenter.cover.Violators;
import org.pcenter.proof.Cover;
import org.pcenter.proof.Race;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;
import org.pcenter.search.Service;

/**
 * One thread's way down through the levels. It aims well below the best plan while that succeeds at
 * once, then ever less far, and in the end just below it, for as long as it takes. The open sites
 * and the clients' weights carry over from one question to the next.
 */
final class Descent implements Searcher {
  private static final double FIRST_STRIDE = 0.08;
  private static final double LAST_STRIDE = 0.004;
  private static final int PATIENCE = 3;

  private static final int KEEP = 1;
  private static final long SLICE = SECOND / 2000;

  /** Recentring pays where a site serves at least this many clients. */
  private static final int RECENTRE_FROM_CLUSTER = 40;

  private static final int MOST_IDLE_ROUNDS = 4;

  private final Run run;
  private final Problem problem;
  private final SplittableRandom random;
  private final Reach reach;
  private final Workset workset;
  private final Recentring recentring;
  private final int[] weights;
  private int[] open;
  private double stride = FIRST_STRIDE;
  private double level;
  private long patience;
  private int epochs;
  private boolean fresh = true;
  private boolean reduced;
  private @Nullable CoverSearch search;
  private int recentringRounds;
  private int idleRounds;
  private int harvests;
  private @Nullable Service centred;
  private long work;

  Descent(Run run, int[] start, SplittableRandom random) {
    this.run = run;
    this.random = random;
    problem = run.problem();
    reach = new Reach(problem);
    workset = new Workset(problem, reach, Race.pairBudget(run));
    recentring = new Recentring(problem, reach, random);
    weights = new int[problem.clientCount()];
    Arrays.fill(weights, 1);
    open = start;
    boolean pays =
        !problem.countsSites()
            && problem.clientCount() >= (long) RECENTRE_FROM_CLUSTER * start.length;
    recentringRounds =
        pays && run.best() != null
            ? 2 + Math.min(problem.clientCount() / 1000, start.length / 10)
            : 0;
  }

  @Override
  public void advance(long amount) {
    for (long end = spent() + amount; spent() < end && !run.stopped(); ) {
      CoverSearch current = search;
      if (recentringRounds > 0) {
        recentre();
      } else if (current == null) {
        search = nextSearch();
      } else {
        proceed(current);
      }
    }
  }

  /** One round of the first phase, which ends when it has not paid for a while. */
  private void recentre() {
    Plan best = requireNonNull(run.best());
    Service from =
        centred == null || best.radius() < centred.radius() ? reach.serve(best) : centred;
    Service next = recentring.improve(from, run::stopped);
    run.offer(next.plan());
    idleRounds = next.radius() < from.radius() ? 0 : idleRounds + 1;
    recentringRounds = idleRounds == MOST_IDLE_ROUNDS ? 0 : recentringRounds - 1;
    centred = recentringRounds > 0 ? next : null;
    open = next.open();
  }

  private long spent() {
    return work + 5 * reach.work();
  }

  private void proceed(CoverSearch current) {
    long before = current.work();
    run.count(current.advance(Math.min(run.iterationsLeft(), 1 + patience / 4), SLICE));
    work += 1 + current.work() - before;
    if (current.solved()) {
      leave(current);
      harvest();
    } else if (run.upper() <= level) {
      leave(current);
      open = requireNonNull(run.best()).open();
      fresh = !workset.hasAllPairs();
    } else if (level < run.lower() || current.stepsWithoutProgress() > patience) {
      leave(current);
      retreat();
    } else if (!reduced && current.work() > Reductions.worthAfter(current.cover())) {
      leave(current);
      search = searchOn(Reductions.apply(current.cover(), open, run::stopped));
      reduced = true;
    }
  }

  private void leave(CoverSearch current) {
    open = current.open();
    int[] clients = current.cover().clientIds();
    for (int i = 0; i < clients.length; i++) {
      weights[clients[i]] = KEEP == 0 ? 1 : 1 + (current.weight(i) - 1) / KEEP;
    }
    search = null;
  }

  /** Offers the cover just found. If it was of a subset, the clients that it fails join that. */
  private void harvest() {
    Service service = reach.serve(open);
    run.offer(service.plan());
    if (!workset.hasAllClients()) {
      if (++harvests % 4 == 0) {
        run.offer(recentring.improve(service, run::stopped).plan());
      }
      double radius = problem.radiusAt(level);
      workset.add(
          Violators.of(problem, service, radius, 0, workset.members(), random), run::stopped);
      fresh = workset.isCrowded();
    }
  }

  private void retreat() {
    if (stride == 0 && !workset.hasAllPairs()) {
      epochs++;
      fresh = true;
      stride = FIRST_STRIDE / 4;
    } else {
      stride = stride / 2 < LAST_STRIDE ? 0 : stride / 2;
    }
  }

  private CoverSearch nextSearch() {
    double upper = run.upper();
    double top = problem.below(upper);
    double aim = problem.countsSites() ? Math.floor(top * (1 - stride)) + 1 : top * (1 - stride);
    level = upper == Double.POSITIVE_INFINITY ? top : Math.min(top, Math.max(run.lower(), aim));
    if (fresh) {
      refill(problem.radiusAt(top));
    }
    int p = problem.pAt(level);
    boolean last = level == top && workset.hasAllPairs();
    patience =
        last ? Long.MAX_VALUE : (long) (100 + PATIENCE * p) * (1 + epochs) * (level == top ? 4 : 1);
    reduced = false;
    work += 3 * workset.pairs();
    return searchOn(workset.cover(problem.radiusAt(level), p));
  }

  private void refill(double horizon) {
    fresh = false;
    Plan best = run.best();
    if (!workset.hasAllClients() && best != null && best.open().length <= open.length) {
      open = best.open();
    }
    int[] heavy = workset.members().stream().filter(client -> weights[client] > 1).toArray();
    workset.reset(horizon, open, random, run::stopped);
    if (workset.hasAllClients()) {
      return;
    }
    Arrays.fill(weights, 1);
    stride = Math.min(stride, 0.03);
    int spread =
        (int) Math.min(problem.siteCount(), 8 * (long) open.length + 2L * problem.outliers());
    workset.add(
        new FarthestFirst(problem, reach, open).extend(spread, 0, run::stopped).picked(),
        run::stopped);
    IntArrays.shuffle(heavy, new java.util.Random(random.nextLong()));
    workset.add(Arrays.copyOf(heavy, Math.min(heavy.length, 15 * open.length)), run::stopped);
  }

  private CoverSearch searchOn(Cover cover) {
    int[] carried = new int[cover.clientCount()];
    Arrays.setAll(carried, client -> weights[cover.clientIds()[client]]);
    return CoverSearch.of(cover, open, carried, random);
  }
}
