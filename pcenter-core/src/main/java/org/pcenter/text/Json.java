package org.pcenter.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.pcenter.model.InputException;

/** Opens JSON within the limits on input, and words its errors. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.LINE)
                  .build())
          // Python writes NaN and Infinity, and people leave comments and commas.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  private Json() {}

  /** A streaming parser, before its first token. */
  public static JsonParser parser(Source source) throws IOException {
    return FACTORY.createParser(source.reader());
  }

  /** The error for an exception that a parser threw. */
  public static InputException failure(Source source, IOException cause) {
    if (!(cause instanceof JsonProcessingException broken)) {
      return source.failure(cause);
    }
    String reason =
        broken.getOriginalMessage().replaceAll("(?s)(, from `| \\((start|for \\w+ start)).*", "");
    reason = reason.replaceAll("\\p{Cntrl}", "?");
    if (broken instanceof StreamConstraintsException) {
      return source.error("the JSON is above a limit: " + reason + ")");
    }
    JsonLocation where = broken.getLocation();
    return where == null
        ? source.error("this is not valid JSON: " + reason)
        : source.error(
            where.getLineNr(),
            "this is not valid JSON at column " + where.getColumnNr() + ": " + reason);
  }
}
