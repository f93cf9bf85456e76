package org.pcenter.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.read.Samples.bytes;
import static org.pcenter.read.Samples.input;
import static org.pcenter.read.Samples.options;
import static org.pcenter.read.Samples.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.format.draft.Format;
import org.pcenter.model.InputException;

/** Damaged files give an instance or an input error, and nothing else. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 200);
  private static final List<String> PIECES =
      List.of(
          "",
          "\n",
          ",",
          ";",
          "\t",
          " ",
          "\"",
          "-",
          "0",
          "1",
          ".",
          "e99",
          "1e999",
          "99999999999",
          "[",
          "]",
          "{",
          "}",
          "null",
          "NaN",
          "#",
          "é");

  @TempDir Path folder;

  static Stream<byte[]> samples() throws IOException {
    Stream<String> texts =
        Stream.of(
            "3 2 1 / 1 2 4 / 2 3 6",
            "c x / p sp 3 2 / a 1 2 4 / a 2 3 5",
            "DIMENSION: 2 / EDGE_WEIGHT_TYPE: GEO / NODE_COORD_SECTION / 1 0 0 / 2 3 4 / EOF",
            "DIMENSION: 3 / EDGE_WEIGHT_TYPE: EXPLICIT / EDGE_WEIGHT_FORMAT: UPPER_ROW / EDGE_WEIGHT_SECTION / 1 2 3",
            "2 1 / 0 5 / 5 0 / 1 2 / 7 7",
            "2 1 / 0 0 7 1 / 3 4 7 2",
            "1 / 1 99 / 2 1 7 / 1 0 0 1 / 2 3 4 2",
            "T / name;lat;lon;demand / A;1,5;2;3 / B;4°;5;1.234",
            ",A,B / A,0,1 / B,,0",
            "0,1 / 2,0",
            "from,to,cost,demand / a,b,1,2 / b,a,3,4",
            "[[0,1],[2,null]]",
            "{\"durations\":[[0,1]],\"sources\":[{\"location\":[1,2]}]}",
            "{\"sources_to_targets\":[[{\"to_index\":0,\"time\":1}]]}",
            "{\"features\":[{\"id\":1,\"properties\":{\"a\":2},\"geometry\":{\"coordinates\":[1,2]}}]}");
    return Stream.concat(texts.map(Samples::bytes), Stream.of(workbook("id,x,y / A,0,0")));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void aDamagedInputIsReadOrRefused(byte[] sample) {
    assertThat(input(sample, options()).instance().sites().size()).isPositive();
    SplittableRandom random = new SplittableRandom(1);
    Format[] formats = Format.values();
    for (int round = 0; round < ROUNDS; round++) {
      ReadOptions.Builder options =
          round % 4 == 0
              ? options().format(formats[random.nextInt(formats.length)].name())
              : options();
      byte[] damaged = damage(sample, random);
      check(damaged, () -> input(damaged, options));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,capacity,demand / 1,5,1 / 2,5,1",
        "5 / 6",
        "id,x,y / 1,0,0 / 2,1,1",
        "p aux sp co 2 / v 1 0 0 / v 2 1 1"
      })
  void aDamagedSideFileIsReadOrRefused(String sample) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged = damage(bytes(sample), random);
      Path file = Files.write(folder.resolve("side"), damaged);
      ReadOptions.Builder options =
          List.of(
                  options().capacities(file),
                  options().demands(file),
                  options().sites(file),
                  options().coordinates(file))
              .get(round % 4);
      String main = random.nextBoolean() ? "u,v,length / 1,2,4" : "0,1 / 2,0";
      check(
          damaged,
          () -> input(bytes(main), main.startsWith("u") ? options.format("edges") : options));
    }
  }

  private static void check(byte[] damaged, Supplier<Input> read) {
    try {
      assertThat(read.get().instance().distances().between(0, 0)).isNotNaN().isNotNegative();
    } catch (InputException refusal) {
      assertThat(refusal).message().isNotBlank().doesNotContain("\n", "Exception");
    } catch (RuntimeException crash) {
      throw new AssertionError(new String(damaged, UTF_8), crash);
    }
  }

  private static byte[] damage(byte[] sample, SplittableRandom random) {
    byte[] bytes = sample;
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      if (random.nextInt(8) == 0) {
        out.write(random.nextInt(256));
      } else {
        out.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
