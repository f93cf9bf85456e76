package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.testing.PublicData;

class BenchCommandTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("the street.csv"), Street.CSV);
    Files.writeString(folder.resolve("kept.txt"), "a\n");
  }

  private Outcome bench(String flags, String... rows) throws IOException {
    String cases = String.join("\n", rows).replace("STREET", "'the street.csv'");
    Path suite =
        Files.writeString(
            folder.resolve("suite.csv"), "name,args,reference,kind,seconds\n" + cases);
    return Outcome.of(
        "bench", suite, "--warm-up 0 --threads 1", flags, "-o", folder.resolve("out.csv"));
  }

  private List<String> saved() throws IOException {
    return Files.readAllLines(folder.resolve("out.csv"));
  }

  @Test
  void scoresEachAlgorithmOverItsSeedsAndRuns() throws IOException {
    Outcome outcome =
        bench(
            "--algorithm auto,anneal --seeds 2 --runs 3 --iterations 200",
            "right,STREET -p 2,4,optimal,",
            "=low,STREET -p 2 --fixed kept.txt,3.2,baseline,5");

    assertThat(saved().get(0))
        .startsWith(
            "case,algorithm,reference,runs,reached,success_rate,best,times_found,best_gap,mean_gap");
    assertThat(saved().get(1)).startsWith("right,auto,4,6,6,1,4,6,0,0,");
    assertThat(saved().get(2)).startsWith("right,anneal,4,6,6,1,4,6,0,0,");
    assertThat(saved().get(4)).startsWith("'=low,anneal,3.2,6,0,0,4,6,0.24999");
    assertThat(outcome.succeeded().out())
        .contains("mean rise")
        .containsPattern("anneal +1/2 +6/12 +12.50% +12.50%");
  }

  @Test
  void countsProofsAndPointsOutAReferenceThatCannotBeRight() throws IOException {
    Outcome outcome =
        bench(
            "--proved",
            "rounded,STREET -p 2,4.0,optimal,5",
            "sites,STREET --radius 2,3,optimal,5",
            "high,STREET -p 2,5,optimal,5",
            "low,STREET -p 2,3,best-known,5");

    assertThat(outcome.succeeded().out())
        .containsPattern("auto +3/4 .* 4/4\n")
        .contains(
            "high, auto: below the stated optimum",
            "low, auto: the reference is below a proven bound")
        .doesNotContain("rounded, auto:", "sites, auto:");
  }

  @Test
  void aCaseThatShouldFailIsReachedByTheRightMessage() throws IOException {
    Outcome outcome =
        bench(
            "--seed 3",
            "bad,STREET -p 9,P IS 9,exit2,5",
            "full,STREET -p 1 --capacity 4,11,exit3,5",
            "other words,STREET -p 9,nonsense,exit2,5",
            "fine,STREET -p 2,anything,exit3,5");

    assertThat(outcome.succeeded().out())
        .containsPattern("auto +2/4 ")
        .contains(
            "other words, auto: the message lacks 'nonsense'", "fine, auto: not proven infeasible");
  }

  @Test
  void aCaseThatAnAlgorithmRefusesDoesNotCostTheOthers() throws IOException {
    Outcome outcome =
        bench(
            "--algorithm greedy",
            "out,STREET -p 1 --outliers 2,2,optimal,5",
            "one,STREET -p 1,10,optimal,5");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).contains("out, greedy: refused", "--outliers");
    assertThat(saved().get(2)).startsWith("one,greedy,10,1,1,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seeds 1                     | a,STREET -p 2,four,optimal,5          | line 2: reference is
          --seeds 1                     | a,STREET -p 2,4,best,5                | line 2: kind is
          --seeds 1                     | a,STREET -p 2 --fixed a,b,4,optimal,5 | put quotes
          --seeds 1                     | a,STREET --nope,4,optimal,5           | --nope
          --seeds 1                     | a,absent.csv -p 2,4,optimal,5         | --data
          --seeds 0                     | a,STREET -p 2,4,optimal,5             | --seeds is 0
          --only b                      | a,STREET -p 2,4,optimal,5             | no case
          --algorithm auto,vnz          | a,STREET -p 2,4,optimal,5             | no algorithm
          --algorithm vns --move simple | a,STREET -p 2,4,optimal,5             | annealing options
          """)
  void refusesABadSuiteOrFlagBeforeItRuns(String flags, String row, String words)
      throws IOException {
    bench(flags, row).refusedWith(words);
  }

  @Test
  void thePapersSuiteHoldsTheOptimaOfItsCases() {
    Path data = PublicData.file("orlib/pmed1.txt").resolveSibling("");
    Outcome outcome = Outcome.of("bench ../suites/paper.csv --proved --warm-up 0 --data", data);
    assertThat(outcome.succeeded().out())
        .containsPattern("auto +20/20 +20/20 +0.00% +0.00% .* 20/20\n$");
  }
}
