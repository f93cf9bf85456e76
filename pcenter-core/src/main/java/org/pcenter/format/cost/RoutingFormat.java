package org.pcenter.format.cost;

import static java.util.Objects.requireNonNull;
import static org.pcenter.text.Phrases.count;
import static org.pcenter.text.Phrases.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.distance.Points;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Metrics;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.format.draft.Units;
import org.pcenter.model.InputException;
import org.pcenter.model.Places;
import org.pcenter.table.Spelling;
import org.pcenter.text.Decimals;
import org.pcenter.text.Json;
import org.pcenter.text.Limits;
import org.pcenter.text.Source;

/** The matrix responses of OSRM, openrouteservice and Valhalla, or a bare JSON array of rows. */
public final class RoutingFormat {
  private static final String TIME = "time";
  private static final String DISTANCE = "distance";
  private static final String BARE = "cost";

  private final Source source;
  private final Reading reading;
  private final JsonParser json;
  private final String wanted;
  private final double sentinel;
  private final Map<String, DoubleArrayList> grids = new HashMap<>();
  private final DoubleArrayList sources = new DoubleArrayList();
  private final DoubleArrayList targets = new DoubleArrayList();
  private String engine = "OSRM or openrouteservice";
  private String declaredUnit = "";
  private String complaint = "";

  private int rows;
  private int width;

  private RoutingFormat(Source source, JsonParser json, Reading reading) {
    this.source = source;
    this.json = json;
    this.reading = reading;
    sentinel = reading.sentinel();
    String asked = reading.take(Flag.COST_COLUMN, String.class).orElse("");
    wanted = measure(asked);
    if (wanted.isEmpty() && !asked.isEmpty()) {
      throw source.error(
          "--cost-column " + quote(asked) + " must be time or distance for this input");
    }
  }

  /** Whether JSON holds a matrix, rather than features or records. */
  public static boolean isIn(Source source) {
    String head = source.head().toLowerCase(Locale.ROOT);
    return !Pattern.compile("\"features?(collection)?\"").matcher(head).find()
        && (Pattern.compile("\\s*\\[\\s*\\[").matcher(head).lookingAt()
            || Pattern.compile(
                    "\"(durations|distances|sources_to_targets|sources|destinations|targets|error)\"\\s*:")
                .matcher(head)
                .find()
            || (head.contains("\"code\"") && head.contains("\"message\"")));
  }

  public static Draft read(Source source, Reading reading) {
    try (JsonParser json = Json.parser(source)) {
      RoutingFormat file = new RoutingFormat(source, json, reading);
      if (json.nextToken() == JsonToken.START_ARRAY) {
        file.engine = "JSON";
        file.readRows(BARE);
      } else {
        file.readMembers(true);
      }
      if (json.nextToken() != null) {
        throw file.error("more follows the end of the response; keep one response in a file");
      }
      return file.draft();
    } catch (IOException e) {
      throw Json.failure(source, e);
    }
  }

  private static String measure(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "time", "times", "duration", "durations" -> TIME;
      case "distance", "distances" -> DISTANCE;
      default -> "";
    };
  }

  private InputException error(String message) {
    return source.error(json.currentTokenLocation().getLineNr(), message);
  }

  /** Reads an object. openrouteservice repeats the request inside, where only the unit counts. */
  private void readMembers(boolean response) throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      boolean array = response && token == JsonToken.START_ARRAY;
      boolean object = token == JsonToken.START_OBJECT;
      String key = name.toLowerCase(Locale.ROOT);
      if (key.equals("sources_to_targets") && (array || object)) {
        engine = "Valhalla";
        if (object) {
          readMembers(true);
        } else {
          readRows("");
        }
      } else if (array && (key.equals("durations") || key.equals("distances"))) {
        readRows(measure(key));
      } else if (array && key.matches("sources|destinations|targets")) {
        readLocations(key.equals("sources") ? sources : targets);
      } else if (object && key.matches("metadata|query|error")) {
        readMembers(false);
      } else if (token == JsonToken.VALUE_STRING && key.equals("units")) {
        declaredUnit = Units.named(json.getText().toLowerCase(Locale.ROOT));
      } else if (token == JsonToken.VALUE_STRING && key.matches("message|error")) {
        complaint = "; it reports " + quote(json.getText());
      } else {
        json.skipChildren();
      }
    }
  }

  /** Reads rows of numbers of one measure, or with no measure, Valhalla's rows of objects. */
  private void readRows(String measure) throws IOException {
    if (!measure.isEmpty() && !keeps(measure)) {
      json.skipChildren();
      return;
    }
    for (rows = 0; json.nextToken() != JsonToken.END_ARRAY; rows++) {
      if (json.currentToken() != JsonToken.START_ARRAY) {
        throw error(
            "row " + (rows + 1) + " of the matrix is " + quote(json.getText()) + ", not an array");
      }
      int column = 0;
      for (; json.nextToken() != JsonToken.END_ARRAY; column++) {
        if (measure.isEmpty()) {
          readCell(column);
        } else {
          readCost(measure, column);
        }
      }
      if (rows > 0 && column != width) {
        throw error(
            "row "
                + (rows + 1)
                + " of the matrix has "
                + count(column, "value")
                + ", but row 1 has "
                + width);
      }
      width = column;
    }
  }

  private boolean keeps(String measure) {
    return wanted.isEmpty() || wanted.equals(measure);
  }

  private void readCell(int column) throws IOException {
    String where = "row " + (rows + 1) + ", column " + (column + 1);
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw error(
          where + " is " + quote(json.getText()) + ", not an object with a time and a distance");
    }
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (!measure(key).isEmpty() && keeps(measure(key))) {
        readCost(measure(key), column);
      } else if ((key.equals("from_index") && json.getValueAsInt(-1) != rows)
          || (key.equals("to_index") && json.getValueAsInt(-1) != column)) {
        throw error(
            where
                + " has "
                + key
                + " "
                + quote(json.getText())
                + "; keep the cells in their order");
      }
      json.skipChildren();
    }
  }

  private void readCost(String measure, int column) throws IOException {
    String text = json.getText().strip();
    double cost =
        Spelling.isMissing(text) || Spelling.isInfinite(text)
            ? Double.POSITIVE_INFINITY
            : Decimals.parse(text);
    cost = cost == sentinel ? Double.POSITIVE_INFINITY : cost;
    if (!(cost >= 0) || (cost > Limits.MAGNITUDE && Double.isFinite(cost))) {
      throw error(
          quote(text)
              + " in row "
              + (rows + 1)
              + ", column "
              + (column + 1)
              + " is not a cost from 0 to 1e100; for no route write null, or give --unreachable");
    }
    DoubleArrayList cells = grids.computeIfAbsent(measure, key -> new DoubleArrayList());
    cells.add(cost);
    Limits.cells(source, json.currentTokenLocation().getLineNr(), cells.size());
  }

  /** Adds a longitude and a latitude for each waypoint; NaN for one that was not found. */
  private void readLocations(DoubleArrayList into) throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        readLocations(into);
        continue;
      }
      double[] position = {Double.NaN, Double.NaN};
      boolean object = json.currentToken() == JsonToken.START_OBJECT;
      while (object && json.nextFieldName() != null) {
        String key = json.currentName();
        if (json.nextToken() == JsonToken.START_ARRAY && key.equals("location")) {
          for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
            if (i < 2) {
              position[i] = json.getValueAsDouble(Double.NaN);
            }
            json.skipChildren();
          }
        } else if (key.equals("lon") || key.equals("lat")) {
          position[key.equals("lon") ? 0 : 1] = json.getValueAsDouble(Double.NaN);
        }
        json.skipChildren();
      }
      boolean valid = Metrics.isDegrees(position[0], position[1]);
      into.add(valid ? position[0] : Double.NaN);
      into.add(valid ? position[1] : Double.NaN);
    }
  }

  private Draft draft() {
    if (grids.size() > 1) {
      throw source.error(
          "it holds times and distances; choose with --cost-column time or --cost-column distance");
    }
    if (grids.isEmpty()) {
      String what =
          wanted.isEmpty() ? "durations or distances" : wanted + ", which --cost-column asks for";
      throw source.error("it holds no matrix of " + what + complaint);
    }
    String measure = grids.keySet().iterator().next();
    DoubleArrayList cells = requireNonNull(grids.get(measure));
    if (cells.size() != (long) rows * width) {
      throw source.error(
          "it has "
              + count(cells.size(), "value")
              + " for a matrix of "
              + rows
              + " by "
              + width
              + "; each cell needs one "
              + measure);
    }
    Side origins = side(rows, sources);
    Side destinations = side(width, targets);
    boolean inbound = reading.sitesAreDestinations(rows, width);
    boolean same =
        rows == width
            && IntStream.range(0, rows).allMatch(i -> cells.getDouble(i * width + i) == 0);
    Draft draft =
        new CostTable(false, same, reading)
            .draft(
                "a matrix (" + engine + ")",
                inbound ? destinations : origins,
                inbound ? origins : destinations,
                inbound,
                CostTable.dense((row, column) -> cells.getDouble(row * width + column)));
    String length = !declaredUnit.isEmpty() ? declaredUnit : engine.equals("Valhalla") ? "km" : "m";
    draft.unit = measure.equals(TIME) ? "s" : measure.equals(DISTANCE) ? length : "";
    return measure.equals(BARE) ? draft : draft.say("costs are " + measure + "s");
  }

  private static Side side(int size, DoubleArrayList positions) {
    Places places = Places.numbered(size);
    if (positions.size() != 2 * size) {
      return new Side(places);
    }
    double[] longitude =
        IntStream.range(0, size).mapToDouble(i -> positions.getDouble(2 * i)).toArray();
    double[] latitude =
        IntStream.range(0, size).mapToDouble(i -> positions.getDouble(2 * i + 1)).toArray();
    return new Side(places.withPoints(Points.geographic(longitude, latitude)));
  }
}
