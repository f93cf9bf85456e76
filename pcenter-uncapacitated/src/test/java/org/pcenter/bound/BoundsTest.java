package org.pcenter.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pcenter.proof.Cover;
import org.pcenter.proof.Verdict;
import org.pcenter.testing.TinyCovers;

/** Every reduction and bound, against enumeration. */
class BoundsTest {
  @Property(tries = 2000, seed = "1")
  void reductionsKeepTheLeastNumberOfSitesAndTheirAnswersCarryBack(@ForAll long seed) {
    Cover cover = TinyCovers.random(new SplittableRandom(seed), true);
    Cover reduced = Reductions.apply(cover);
    assertThat(reduced.forced().length + TinyCovers.fewestSites(reduced))
        .isEqualTo(TinyCovers.fewestSites(cover));
    assertThat(TinyCovers.covers(reduced).filter(open -> open.length <= reduced.budget()))
        .allMatch(open -> TinyCovers.answers(cover, reduced.opened(open)));
  }

  @Property(tries = 2000, seed = "2")
  void noBoundIsAboveTheLeastNumberOfSites(@ForAll long seed) {
    Cover cover = TinyCovers.random(new SplittableRandom(seed), true);
    int fewest = TinyCovers.fewestSites(cover);
    assertThat(CoverBounds.disjointClients(cover)).isLessThanOrEqualTo(fewest);
    assertThat(new Lagrangian(cover).maximise(3, 3, () -> false)).isLessThanOrEqualTo(fewest);
  }

  @Property(tries = 2000, seed = "3")
  void anyPricesGiveAValidBoundAndRuleOutOnlyUselessSites(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Cover cover = TinyCovers.random(random, true);
    Lagrangian relaxation = new Lagrangian(cover);
    relaxation.maximise(1, 1, () -> false);
    double noise = random.nextDouble() * random.nextInt(2);
    PriceBound prices =
        new PriceBound(
            cover,
            Arrays.stream(relaxation.price)
                .map(p -> p + noise * random.nextDouble(-1, 1))
                .toArray());
    boolean[] useless = prices.useless();
    assertThat(prices.sitesNeeded()).isLessThanOrEqualTo(TinyCovers.fewestSites(cover));
    assertThat(TinyCovers.covers(cover).filter(open -> open.length <= cover.budget()))
        .allMatch(open -> Arrays.stream(open).noneMatch(site -> useless[site]));
  }

  @Test
  void theLagrangianBoundSeesWhatDisjointClientsMiss() {
    int[][] triangle = {{0, 1}, {1, 2}, {2, 0}};
    Cover cover = TinyCovers.of(triangle, 3, new int[] {1, 1, 1}, 1, 0);
    assertThat(CoverBounds.disjointClients(cover)).isEqualTo(1);
    assertThat(CoverBounds.refutes(cover, () -> false)).isTrue();
  }

  @Property(tries = 3000, seed = "4")
  void branchingDecidesAsEnumerationDoesHoweverOftenItIsPaused(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Cover cover = TinyCovers.random(random, false);
    Branching branching = new Branching(cover);
    Verdict verdict = new Verdict.Undecided();
    for (int turn = 0; turn < 10_000 && verdict instanceof Verdict.Undecided; turn++) {
      verdict = branching.advance(5000, () -> random.nextInt(200) == 0);
    }
    if (TinyCovers.fewestSites(cover) > cover.budget()) {
      assertThat(verdict).isInstanceOf(Verdict.Impossible.class);
    } else {
      assertThat(TinyCovers.answers(cover, ((Verdict.Possible) verdict).open().toArray())).isTrue();
    }
  }
}
