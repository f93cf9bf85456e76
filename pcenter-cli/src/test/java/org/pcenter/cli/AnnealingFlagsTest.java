package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnealingFlagsTest {
  @TempDir private Path folder;

  @Test
  void theTraceShowsTheScheduleThatTheFlagsAskFor() throws IOException {
    Path trace = folder.resolve("trace.csv");
    String schedule =
        "--cooling geometric --start-temperature 16 --final-temperature 1 --iterations 2";

    Outcome outcome =
        Street.run("solve", "-p 2 --algorithm anneal --json", schedule, "--trace", trace);

    List<String> rows = Files.readAllLines(trace);
    assertThat(rows.get(0)).isEqualTo("iteration,temperature,radius,best_radius,run");
    assertThat(rows.subList(1, rows.size()))
        .map(row -> row.replaceAll("(,\\d+){3}$", ""))
        .containsExactly("0,16", "1,4", "2,1");
    assertThat(rows.get(3)).endsWith("," + outcome.succeeded().json("/radius") + ",1");
  }

  @Test
  void aFlagWithoutEffectIsRefusedAndLeavesNoFile() {
    Path trace = folder.resolve("trace.csv");
    String anneal = "-p 2 --algorithm anneal";
    Street.run("solve", "-p 2 --trace", trace).refusedWith("--algorithm anneal");
    Street.run("solve", anneal, "--capacity 9 --compare --trace", trace).refusedWith("--compare");
    Street.run("solve", anneal, "-o", trace, "--trace", trace).refusedWith("twice");
    Street.run("solve", anneal, "--move simple --stall 0.5").refusedWith("complex move");
    Street.run("solve", anneal, "--final-acceptance 0.1 --final-temperature 1")
        .refusedWith("not both");
    Street.run("solve", anneal, "--cooling fast").refusedWith("lundy-mees");
    assertThat(folder).isEmptyDirectory();
  }
}
