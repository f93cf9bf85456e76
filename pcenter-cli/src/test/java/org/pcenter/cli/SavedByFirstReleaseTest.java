package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were saved by release 1.0.0. They must open for ever, so never regenerate them. */
class SavedByFirstReleaseTest {
  private static final Path FOLDER = Path.of("src/test/resources/release-1.0.0");
  private static final Path PLACES = FOLDER.resolve("places.csv");
  private static final String PLAN =
      "/(p|criticalClient|sites/.*/(id|clients|load|fixed)|assignments/.*|rules/(outliers|backup|weight.*|radiusLimit|fixed/.*|excluded/.*))";

  @ParameterizedTest
  @ValueSource(strings = {"rules", "weighted", "fewest-sites", "annealed"})
  void aResultOpensWholeAndCanBeContinued(String name) throws IOException {
    Path file = FOLDER.resolve(name + ".json");
    Outcome saved = new Outcome(0, Files.readString(file), "");
    Outcome opened = Outcome.of("evaluate", PLACES, "--json --solution", file).succeeded();

    assertThat(opened.all(PLAN)).isEqualTo(saved.all(PLAN));
    assertThat(opened.number("/radius")).isCloseTo(saved.number("/radius"), within(1e-13));
    assertThat(Outcome.of("solve", PLACES, "--json --start", file).succeeded().json("/p"))
        .isEqualTo(saved.json("/p"));
  }

  @Test
  void everyPlanOfAComparedSweepOpens() {
    Outcome opened =
        Outcome.of(
            "evaluate",
            PLACES,
            "--capacity 6 -p 2 --json --solution",
            FOLDER.resolve("compared-sweep.json"));
    assertThat(opened.succeeded().err()).contains("the 5 plans");
    assertThat(opened.number("/radius")).isEqualTo(6);
  }
}
