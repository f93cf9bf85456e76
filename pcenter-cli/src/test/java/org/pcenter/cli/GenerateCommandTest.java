package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "clustered", "roads"})
  void theSeedDecidesAnInstanceThatOneSiteCanServe(String kind) {
    String text = Outcome.of("generate", kind, "-n 107 --seed 5").succeeded().out();
    assertThat(Outcome.of("generate", kind, "-n 107 --seed 5").out()).isEqualTo(text);
    assertThat(Outcome.of("generate", kind, "-n 107 --seed 6").out()).isNotEqualTo(text);
    assertThat(Outcome.withInput(text, "solve - -p 1 --json").succeeded().json("/sites/0/clients"))
        .isEqualTo("107");
  }

  @Test
  void capacitiesGiveTheUtilisationAskedFor() {
    Path roads = folder.resolve("roads.gr");
    Path nodes = folder.resolve("nodes.csv");
    Outcome.of(
            "generate roads -n 60 --max-demand 20 -p 3 --utilisation 0.8 -o",
            roads,
            "--nodes",
            nodes)
        .succeeded();
    Outcome run =
        Outcome.of("solve", roads, "--clients", nodes, "--sites", nodes, "-p 3 --target 1e9 --json")
            .succeeded();
    double demand = run.all("/sites/./load").stream().mapToDouble(Double::parseDouble).sum();
    assertThat(demand).isGreaterThan(60);
    assertThat(demand / (3 * run.number("/sites/0/capacity"))).isBetween(0.79, 0.8);
  }

  @ParameterizedTest
  @CsvSource({
    "-n 0, -n is 0",
    "-p 3, give both",
    "-p 3 --utilisation 85, at most 1",
    "roads --max-demand 3, --nodes",
    "spiral, spiral"
  })
  void badUsageIsRefusedWithAdvice(String flags, String advice) {
    Outcome.of("generate", flags).refusedWith(advice);
  }
}
