package org.pcenter.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.FarthestFirst;
import org.pcenter.cover.Violators;
import org.pcenter.proof.Cover;
import org.pcenter.proof.Provers;
import org.pcenter.proof.Refuter;
import org.pcenter.proof.Verdict;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;
import org.pcenter.search.Service;

/**
 * Refutes levels of the uncapacitated problem: by reductions, then the relaxations, then the
 * prover.
 *
 * <p>Where each site covers many clients, it asks about a subset of them, since what refutes a
 * subset refutes the whole. While a quick search can cover the subset, the clients that its cover
 * serves worst are added (Contardo, Iori and Kramer 2019).
 */
public final class CoverRefuter implements Refuter {
  /** With up to this many clients for each open site, a subset would be most of them anyway. */
  private static final int WHOLE_UP_TO_CLUSTER = 30;

  private static final int WHOLE_UP_TO_CLIENTS = 1000;

  private final Run run;
  private final Problem problem;
  private final Provers provers;
  private final Reach reach;
  private final SplittableRandom random;
  private final BitSet inSubset = new BitSet();
  private final IntArrayList subset = new IntArrayList();
  private int[] lastOpen;
  private long searchWork;

  public CoverRefuter(Run run, Provers provers) {
    this.run = run;
    this.provers = provers;
    problem = run.problem();
    reach = new Reach(problem);
    random = new SplittableRandom(run.options().seed());
    Plan best = run.best();
    lastOpen = best == null ? new int[0] : best.open();
    int p = problem.pAt(problem.below(run.upper()));
    if (problem.clientCount() <= Math.max(WHOLE_UP_TO_CLIENTS, (long) WHOLE_UP_TO_CLUSTER * p)) {
      include(IntStream.range(0, problem.clientCount()).toArray());
    } else {
      int spread = (int) Math.min(problem.siteCount(), 3L * p + 2L * problem.outliers());
      include(
          new FarthestFirst(problem, reach, new int[0]).extend(spread, 0, run::stopped).picked());
    }
  }

  private void include(int[] clients) {
    for (int client : clients) {
      if (!inSubset.get(client)) {
        inSubset.set(client);
        subset.add(client);
      }
    }
  }

  private boolean whole() {
    return subset.size() == problem.clientCount();
  }

  @Override
  public boolean gainsFromEffort() {
    return provers.available();
  }

  @Override
  public Outcome attempt(double level, double effort) {
    BooleanSupplier stop = () -> run.stopped() || run.upper() <= level;
    double radius = problem.radiusAt(level);
    SubsetQuestion question = new SubsetQuestion(problem, reach, radius, !whole());
    long workLimit = work() + (long) ((0.5 + 2 * effort) * Searcher.SECOND);
    boolean room = true;
    for (int added = 0; room && work() < workLimit && !stop.getAsBoolean(); ) {
      while (added < subset.size() && room && !stop.getAsBoolean()) {
        room = question.add(subset.getInt(added++));
      }
      Cover full = question.cover(problem.pAt(level));
      Cover cover = Reductions.apply(full, new int[0], stop);
      searchWork += 20 * full.size();
      int[] open = whole() && cover.clientCount() > 0 ? null : search(cover, stop);
      if (open == null) {
        long needed = Relaxation.sitesNeeded(cover, stop);
        Verdict verdict =
            needed > cover.budget() ? new Verdict.Impossible() : ask(cover, effort, stop);
        if (verdict instanceof Verdict.Impossible) {
          run.raiseBound(
              problem.countsSites() ? level + 1 : question.nextRadius(run.upper(), run::stopped));
          return Outcome.REFUTED;
        }
        if (!(verdict instanceof Verdict.Possible possible)) {
          return Outcome.OPEN;
        }
        open = cover.opened(possible.open().toArray());
        workLimit -= (long) (0.5 * effort * Searcher.SECOND);
      }
      lastOpen = open;
      Service service = reach.serve(open);
      run.offer(service.plan());
      include(Violators.of(problem, service, radius, inSubset, random));
    }
    return run.upper() <= level ? Outcome.REACHED : Outcome.OPEN;
  }

  private long work() {
    return searchWork + 5 * reach.work();
  }

  private Verdict ask(Cover cover, double effort, BooleanSupplier stop) {
    return effort == 0 || stop.getAsBoolean()
        ? new Verdict.Undecided()
        : provers.ask(prover -> prover.decide(cover, effort, stop));
  }

  private int @Nullable [] search(Cover cover, BooleanSupplier stop) {
    if (Relaxation.disjointClients(cover) > cover.budget()) {
      return null;
    }
    CoverSearch search = CoverSearch.of(cover, lastOpen, random);
    long patience = 2000 + 50L * cover.budget();
    while (!search.solved() && search.stepsWithoutProgress() < patience && !stop.getAsBoolean()) {
      search.advance(200, Searcher.SECOND / 100);
    }
    searchWork += search.work();
    return search.solved() ? search.open() : null;
  }
}
