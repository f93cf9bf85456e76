package org.pcenter.table;

import static org.pcenter.text.Phrases.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pcenter.text.Invisibles;
import org.pcenter.text.Json;
import org.pcenter.text.Limits;
import org.pcenter.text.Source;

/**
 * GeoJSON features (RFC 7946), or plain JSON records, as rows under a header of all their property
 * names. A point fills the first two columns.
 */
final class JsonRows implements Rows {
  private static final int MOST_PROPERTIES = 1000;
  private static final int FEATURE_ID = 2;
  private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?8[34]|\\D4[0-9]{3})");

  private final Source source;
  private final JsonParser json;
  private final List<String> names = new ArrayList<>(List.of("", "", ""));
  private final Map<String, Integer> columns = new HashMap<>();
  private final Deque<Row> rows = new ArrayDeque<>();
  private boolean hasGeometry;
  private boolean hasFeatureIds;
  private boolean projected;

  private JsonRows(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
  }

  static Rows open(Source source) {
    try (JsonParser json = Json.parser(source)) {
      JsonRows table = new JsonRows(source, json);
      while (json.nextToken() != null) {
        table.readRecords();
      }
      table.addHeader();
      return table;
    } catch (IOException e) {
      throw Json.failure(source, e);
    }
  }

  private void addHeader() {
    if (rows.isEmpty()) {
      throw source.error("it holds no features");
    }
    if (hasGeometry) {
      names.set(0, projected ? "geometry.x" : "geometry.longitude");
      names.set(1, projected ? "geometry.y" : "geometry.latitude");
    }
    if (hasFeatureIds) {
      names.set(FEATURE_ID, names.stream().anyMatch("id"::equalsIgnoreCase) ? "fid" : "id");
    }
    rows.addFirst(new Row(1, names.toArray(String[]::new), null));
  }

  private void readRecords() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      readRecord();
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      readRecord();
    }
  }

  private void readRecord() throws IOException {
    long line = json.currentTokenLocation().getLineNr();
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw source.error(line, quote(json.getText()) + " stands where a feature should");
    }
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    boolean collection = false;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      boolean object = json.nextToken() == JsonToken.START_OBJECT;
      if (key.equalsIgnoreCase("features")) {
        collection = true;
        readRecords();
      } else if (key.equalsIgnoreCase("crs") && object) {
        readSystem();
      } else if (key.equalsIgnoreCase("geometry") && object) {
        readGeometry(cells);
        typed.set(0, 2);
      } else if (key.equalsIgnoreCase("properties") && object) {
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
          json.nextToken();
          readValue(column(name), cells, typed);
        }
      } else if (key.equalsIgnoreCase("id")) {
        readValue(FEATURE_ID, cells, typed);
      } else if (!key.equalsIgnoreCase("type")
          && json.currentToken().isScalarValue()
          && !collection) {
        readValue(column(key), cells, typed);
      } else {
        json.skipChildren();
      }
    }
    if (!collection) {
      hasFeatureIds |= cells.size() > FEATURE_ID && !cells.get(FEATURE_ID).isEmpty();
      if (cells.stream().allMatch(String::isEmpty)) {
        throw source.error(
            line, "feature " + (rows.size() + 1) + " is empty; each must have a Point");
      }
      rows.add(new Row(line, cells.toArray(String[]::new), typed));
      Limits.places(source, line, rows.size());
    }
  }

  private int column(String name) {
    if (names.size() > MOST_PROPERTIES) {
      throw source.error("it is above the limit of " + MOST_PROPERTIES + " property names");
    }
    return columns.computeIfAbsent(
        Invisibles.remove(name).toLowerCase(Locale.ROOT),
        key -> {
          names.add(Invisibles.remove(name));
          return names.size() - 1;
        });
  }

  private void readValue(int column, List<String> cells, BitSet typed) throws IOException {
    JsonToken token = json.currentToken();
    if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
      put(cells, column, Invisibles.remove(json.getText()));
      typed.set(column, token.isNumeric());
    }
    json.skipChildren();
  }

  private static void put(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  /** Another geometry is an error only if positions are needed, so it is kept as a word. */
  private void readGeometry(List<String> cells) throws IOException {
    hasGeometry = true;
    String type = "Point";
    List<String> numbers = new ArrayList<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (key.equalsIgnoreCase("type")) {
        type = json.getText().strip();
      }
      if (key.equalsIgnoreCase("coordinates")) {
        forEachScalar(text -> numbers.addAll(numbers.size() < 5 ? List.of(text) : List.of()));
      }
      json.skipChildren();
    }
    boolean point =
        type.equalsIgnoreCase("Point")
            || (type.equalsIgnoreCase("MultiPoint") && numbers.size() < 4);
    for (int i = 0; i < 2; i++) {
      put(
          cells,
          i,
          !point ? "a " + type + ", not a Point" : numbers.size() > 1 ? numbers.get(i) : "");
    }
  }

  /** QGIS and GDAL still name a projection in the member that RFC 7946 dropped. */
  private void readSystem() throws IOException {
    forEachScalar(text -> projected |= text.contains(":") && !DEGREES.matcher(text).matches());
  }

  private void forEachScalar(Consumer<String> action) throws IOException {
    int depth = 0;
    for (JsonToken token = json.currentToken(); ; token = json.nextToken()) {
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue()) {
        action.accept(json.getText().strip());
      }
      if (depth == 0) {
        return;
      }
    }
  }

  @Override
  public @Nullable Row next() {
    return rows.poll();
  }

  @Override
  public String kind() {
    return hasGeometry ? "GeoJSON" : "JSON";
  }
}
