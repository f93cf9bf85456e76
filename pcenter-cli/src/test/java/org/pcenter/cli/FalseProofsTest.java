package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs whose numbers invite a false "optimal" or "infeasible". */
class FalseProofsTest {
  private static Path file(String name) {
    return Path.of("src/test/resources/false-proofs", name + ".csv");
  }

  /** Each has a plan of radius 10 that fills its sites exactly, with demands of nine decimals. */
  @ParameterizedTest
  @CsvSource({"false-optimal, 8", "false-infeasible, 4"})
  void demandsWithManyDecimalsKeepTheirPlan(String name, int p) {
    Outcome run =
        Outcome.of(
            "solve",
            file(name),
            "-p " + p,
            "--threads 1 --time-limit 120 --json --capacities",
            file(name + "-capacities"),
            "--demands",
            file(name + "-demands"));
    assertThat(run.succeeded().all("/(status|radius|lowerBound)"))
        .containsExactly("optimal", "10", "10");
  }

  @Test
  void aWeightedCostThatEqualsTheRadiusOnPaperIsWithinIt() {
    Outcome run =
        Outcome.of(
            "solve",
            file("weighted-tie"),
            "--cost-column cost --weight-column priority --radius 3.3 --json");
    assertThat(run.succeeded().all("/(status|p|radius)")).containsExactly("optimal", "1", "3.3");
  }

  @Test
  void aHugeCapacityHoldsAnEqualDemand() {
    Outcome run = Outcome.of("solve", file("huge-amounts"), "-p 1 --json").succeeded();
    assertThat(run.json("/status")).isEqualTo("optimal");
    assertThat(run.number("/sites/0/load")).isEqualTo(run.number("/sites/0/capacity"));
  }
}
