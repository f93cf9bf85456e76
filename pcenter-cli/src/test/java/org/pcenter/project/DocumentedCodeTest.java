package org.pcenter.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedCodeTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```");

  @Test
  void theProgramsInTheDocsCompile(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-Werror", "-proc:none", "-cp", System.getProperty("java.class.path")));
    String page = Files.readString(Path.of("..", "docs", "library.md"));
    List<MatchResult> programs = BLOCK.matcher(page).results().toList();
    for (MatchResult program : programs) {
      arguments.add(
          Files.writeString(folder.resolve(program.group(2) + ".java"), program.group(1))
              .toString());
    }

    assertThat(programs).isNotEmpty();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }
}
