package org.pcenter.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.cli.terminal.Terminal;

/** What a command line printed, and how it ended. */
record Outcome(int code, String out, String err) {
  static final String TOWNS = "../examples/towns.csv";
  static final String CAPACITIES = "../examples/capacities.csv";

  /** Runs a command in this process. Text is split at spaces; a path is one argument. */
  static Outcome of(Object... parts) {
    return withInput("", parts);
  }

  static Outcome withInput(String input, Object... parts) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int code = Main.run(new Terminal(in, out, err, false, System::nanoTime), words(parts));
    return new Outcome(code, out.toString(), err.toString());
  }

  static String[] words(Object... parts) {
    return Arrays.stream(parts)
        .flatMap(
            part ->
                part instanceof String text
                    ? Splitter.on(' ').splitToStream(text)
                    : Stream.of(part.toString()))
        .toArray(String[]::new);
  }

  Outcome succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  void refusedWith(String... words) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("Exception");
  }

  /** The text of the JSON value at a pointer such as "/sites/0/id", or null if there is none. */
  @Nullable String json(String pointer) {
    return all(pointer).stream().findFirst().orElse(null);
  }

  double number(String pointer) {
    return Double.parseDouble(json(pointer));
  }

  /** The text of each JSON value whose pointer matches a pattern. */
  List<String> all(String pattern) {
    List<String> values = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(out)) {
      while (json.nextValue() != null) {
        if (json.currentToken().isScalarValue()
            && json.getParsingContext().pathAsPointer().toString().matches(pattern)) {
          values.add(json.getText());
        }
      }
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + out, e);
    }
    return values;
  }
}
