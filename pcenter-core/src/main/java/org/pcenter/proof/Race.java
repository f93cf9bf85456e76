package org.pcenter.proof;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pcenter.search.Run;
import org.pcenter.search.Searcher;
import org.pcenter.search.Team;

/**
 * Runs the searches and the proof against each other until the run stops. Every thread searches,
 * and the last one takes turns between searching and proving.
 */
public final class Race {
  private static final long TURN = Searcher.SECOND / 200;

  private Race() {}

  /**
   * Runs the race on the run's threads.
   *
   * @param searchers makes a thread's search from its random generator
   * @param refuter makes the proof, when it is first wanted
   */
  public static void run(
      Run run, Function<SplittableRandom, Searcher> searchers, Supplier<Refuter> refuter) {
    int threads = run.options().threads();
    SplittableRandom seeds = new SplittableRandom(run.options().seed());
    List<SplittableRandom> randoms =
        seeds.splits(threads).map(SplittableRandom.class::cast).toList();
    Team.run(
        run,
        threads,
        member -> {
          Searcher searcher = searchers.apply(randoms.get(member));
          if (member == threads - 1 && run.options().bounds()) {
            takeTurns(run, searcher, refuter, threads == 1 ? 1 : 0.1);
          }
          while (!run.stopped()) {
            searcher.advance(TURN);
          }
        });
  }

  private static void takeTurns(
      Run run, Searcher searcher, Supplier<Refuter> refuter, double searchShare) {
    searchUntilStalled(run, searcher);
    if (run.stopped()) {
      return;
    }
    Ladder ladder = new Ladder(run, refuter.get());
    while (!run.stopped()) {
      double wasted = ladder.climb();
      searcher.advance(
          TURN + (Double.isNaN(wasted) ? 0 : (long) (searchShare * wasted * Searcher.SECOND)));
    }
  }

  /** A proof is pointless while the plan still improves at every turn. */
  private static void searchUntilStalled(Run run, Searcher searcher) {
    double before;
    do {
      before = run.upper();
      searcher.advance(TURN);
    } while (run.upper() < before && !run.stopped());
  }
}
