package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
  @TempDir private Path folder;

  /** An OR-Library graph: a ring with edges of uneven length. */
  private Path ring(int n, int p) throws IOException {
    StringBuilder text = new StringBuilder(n + " " + n + " " + p + "\n");
    for (int i = 1; i <= n; i++) {
      text.append(i + " " + (i % n + 1) + " " + (1 + i * i % 7) + "\n");
    }
    return Files.writeString(folder.resolve("ring" + n + "-" + p + ".txt"), text);
  }

  private List<String> withoutSeconds(Path csv) throws IOException {
    return Files.readAllLines(csv).stream().map(row -> row.replaceAll(",[^,]*$", "")).toList();
  }

  @Test
  void runsEveryCombinationAndAnalysesTheVariance() throws IOException {
    Path one = folder.resolve("one.csv");
    Path three = folder.resolve("three.csv");
    String lengths = "--length 0.001,0.002,0.004";

    Outcome outcome =
        Outcome.of("experiment", ring(20, 3), ring(24, 5), lengths, "--threads 1 -o", one);
    Outcome.of("experiment", ring(20, 3), ring(24, 5), lengths, "--threads 3 -o", three)
        .succeeded();

    assertThat(outcome.succeeded().out())
        .startsWith("144 runs.")
        .containsPattern("move +complex 0.250 +\\d")
        .containsPattern("\nmove \\* start \\* final \\* iterations +4 ")
        .containsPattern("\nerror +108 ");
    assertThat(withoutSeconds(one)).hasSize(1 + 144).isEqualTo(withoutSeconds(three));
  }

  @Test
  void refitsTheFormulaForTheIterations() throws IOException {
    Path csv = folder.resolve("walks.csv");
    Outcome outcome =
        Outcome.of(
            "experiment",
            ring(20, 3),
            ring(20, 6),
            ring(30, 3),
            "--regression --iterations 500 -o",
            csv);

    assertThat(outcome.succeeded().out())
        .contains("6 random searches of 500 steps")
        .containsPattern("ln p +-?\\d");
    assertThat(Files.readAllLines(csv)).hasSize(1 + 6);
  }

  @Test
  void refusesAStudyThatCannotBeRun() throws IOException {
    Path ring = ring(20, 3);
    Outcome.of("experiment", ring, ring(30, 3), "--regression").refusedWith("more instances");
    Outcome.of("experiment", ring, "--regression --move simple").refusedWith("drop those flags");
    Outcome.of("experiment", ring, "--iterations 5").refusedWith("--length");
    Outcome.of("experiment", ring, "--move fast").refusedWith("'fast'");
    Outcome.of("experiment", ring, "--final-acceptance 0.5,1").refusedWith("between 0 and 1");
  }
}
