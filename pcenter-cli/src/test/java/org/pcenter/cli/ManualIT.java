package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the console blocks of each page, in order, and looks for the output that they show. */
@EnabledOnOs(OS.LINUX)
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");

  /** What every equally good plan has in common: the first group, of the first pattern to match. */
  private static final List<Pattern> CERTAIN =
      Stream.of(
              "(Radius  .*)",
              "(\"(?:status|radius)\": .*)",
              "(\\d+  .*optimal).*",
              "(The two plans share|The plan without capacities would overload).*",
              "()(?:.*  .*|[\"{}\\]].*|\\.\\.\\.)",
              "(.*?)(?:[\\d.]+ m?s\\b.*)?")
          .map(Pattern::compile)
          .toList();

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatThePageShows(Path page, @TempDir Path folder) throws Exception {
    Installation installed = new Installation(folder);
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      String joined = block.group(1).replace("\\\n", "");
      for (String example : Splitter.onPattern("(?m)^\\$ ").omitEmptyStrings().split(joined)) {
        List<String> lines = example.lines().toList();
        Outcome run = installed.run("(" + lines.get(0) + "\n) 2>&1");
        assertThat(run.code() != 0)
            .as("%s%n%s", lines.get(0), run.out())
            .isEqualTo(example.contains("\npcenter: "));
        for (String shown : lines.subList(1, lines.size())) {
          assertThat(squeeze(run.out())).as(lines.get(0)).contains(squeeze(certain(shown.strip())));
        }
      }
    }
  }

  private static String certain(String line) {
    return CERTAIN.stream()
        .map(pattern -> pattern.matcher(line))
        .filter(Matcher::matches)
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static String squeeze(String text) {
    return text.replaceAll(" +", " ");
  }
}
