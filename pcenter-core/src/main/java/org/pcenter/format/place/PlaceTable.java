package org.pcenter.format.place;

import static java.util.Objects.requireNonNull;
import static org.pcenter.text.Phrases.quote;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.distance.Points;
import org.pcenter.format.column.AmountColumn;
import org.pcenter.format.column.Columns;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.model.InputException;
import org.pcenter.model.Places;
import org.pcenter.table.Table;
import org.pcenter.text.Limits;
import org.pcenter.text.Source;

/** A table with one place in each row: points, or the amounts and positions of known places. */
public final class PlaceTable {
  private final Columns columns;
  private final PlaceColumns layout;
  private final Reading reading;
  private final IntArrayList lines = new IntArrayList();
  private final Map<Integer, List<String>> texts = new HashMap<>();
  private final Map<Amount, double[]> amounts = new EnumMap<>(Amount.class);
  private @Nullable Located located;
  private int keyColumn = -1;

  /** Reads the rest of a table; see {@link PlaceColumns} for the arguments. */
  PlaceTable(
      Columns columns,
      @Nullable Flag file,
      Set<Amount> wanted,
      @Nullable Places known,
      Reading reading) {
    this.columns = columns;
    this.reading = reading;
    layout = new PlaceColumns(columns, file, wanted, known, reading);
    if (known == null && layout.positions == null) {
      throw CoordinateColumns.missing(columns);
    }
    readRows(known);
    columns.noteUnused(layout::reads, wanted);
  }

  /** Reads the file that an option names. */
  public static PlaceTable read(
      Flag file, Set<Amount> wanted, @Nullable Places known, Reading reading) {
    try (Source source = reading.open(reading.take(file, Path.class).orElseThrow())) {
      return read(source, file, wanted, known, reading);
    }
  }

  public static PlaceTable read(
      Source source, Flag file, Set<Amount> wanted, @Nullable Places known, Reading reading) {
    PlaceTable table =
        new PlaceTable(Columns.open(source, file.name(), reading), file, wanted, known, reading);
    reading.noteEncoding(source);
    return table;
  }

  private void readRows(@Nullable Places known) {
    Table table = columns.table;
    int[] textColumns =
        Stream.concat(layout.keys.stream(), Stream.of(layout.name))
            .mapToInt(i -> i)
            .filter(i -> i >= 0)
            .distinct()
            .toArray();
    List<List<String>> cells = new ArrayList<>();
    for (int column : textColumns) {
      cells.add(texts.computeIfAbsent(column, key -> new ArrayList<>()));
    }
    int[] amountColumns = Ints.toArray(layout.amounts.values());
    AmountColumn[] numbers =
        layout.amounts.entrySet().stream()
            .map(
                each ->
                    new AmountColumn(
                        table, each.getKey(), columns.heading(each.getValue()), reading))
            .toArray(AmountColumn[]::new);
    while (table.next()) {
      if (isFooter(known)) {
        continue;
      }
      lines.add((int) table.line());
      Limits.places(table.source(), table.line(), lines.size());
      for (int i = 0; i < textColumns.length; i++) {
        cells.get(i).add(layout.wholeRowIsId ? wholeRow(table) : table.text(textColumns[i]));
      }
      if (layout.positions != null) {
        layout.positions.addRow();
      }
      for (int i = 0; i < numbers.length; i++) {
        numbers[i].add(amountColumns[i]);
      }
    }
    if (lines.isEmpty()) {
      throw table.headerError("there are no rows under the header");
    }
    located = layout.positions == null ? null : layout.positions.finish(lines, reading);
    int at = 0;
    for (Map.Entry<Amount, Integer> each : layout.amounts.entrySet()) {
      double[] byRow = numbers[at++].finish();
      boolean asked = reading.has(each.getKey().flag) || layout.purpose != null;
      if (!asked && Arrays.stream(byRow).allMatch(Double::isNaN)) {
        reading.warn(
            source().name()
                + ": column "
                + columns.name(each.getValue())
                + " is empty, and is not used");
      } else {
        amounts.put(each.getKey(), byRow);
      }
    }
  }

  /** Whether the current row is a total or a footnote, which it then names as unused. */
  private boolean isFooter(@Nullable Places known) {
    Table table = columns.table;
    if (lines.isEmpty() || !(table.isLabelledTotal() || table.isFootnote())) {
      return false;
    }
    boolean isKnown =
        known != null && layout.keys.stream().anyMatch(key -> known.indexOf(table.text(key)) >= 0);
    boolean footer =
        !isKnown
            && (layout.positions == null
                ? !layout.keys.isEmpty()
                : table.isFootnote() || layout.positions.isBlankOrSum());
    if (footer) {
      reading.warn(table.describeRow() + " is not a place, and is left out");
    }
    return footer;
  }

  private static String wholeRow(Table table) {
    return IntStream.range(0, table.width()).mapToObj(table::text).collect(Collectors.joining(" "));
  }

  public int size() {
    return lines.size();
  }

  public Source source() {
    return columns.table.source();
  }

  public InputException error(int row, String message) {
    return source().error(lines.getInt(row), message);
  }

  boolean has(Amount amount) {
    return amounts.containsKey(amount);
  }

  /** The positions of the rows; latitude and longitude wherever they can be known. */
  public Optional<Points> points() {
    return located().map(Located::points);
  }

  Optional<Located> located() {
    return Optional.ofNullable(located);
  }

  /** Whether the positions are the geometry of a GIS layer. */
  boolean isLayer() {
    return layout.positions != null && layout.positions.isLayer();
  }

  /** Where a row is, for a message. */
  String where(int row) {
    return source().row(lines.getInt(row));
  }

  /** The heading of the column that gave the ids, or "". */
  public String keyHeading() {
    return keyColumn < 0 ? "" : columns.heading(keyColumn);
  }

  /** Gives rows that are to be left out an id, if they lack one. */
  void nameByLine(int[] rows) {
    for (int column : layout.keys) {
      Arrays.stream(rows)
          .filter(row -> text(column).get(row).isEmpty())
          .forEach(row -> text(column).set(row, where(row)));
    }
  }

  /** Where the ids and the positions came from. */
  String describe() {
    String ids = keyColumn < 0 ? "ids by row number" : "ids from " + columns.name(keyColumn);
    if (layout.namesAreKeys) {
      ids += ", names from " + columns.name(layout.name) + " (--id-column makes them the ids)";
    }
    return layout.positions == null ? ids : ids + ", " + layout.positions.describe();
  }

  /** The rows as new places: by their ids, else by a unique name, else numbered. */
  public Places ownPlaces() {
    for (int column : layout.keys) {
      List<String> ids = text(column);
      try {
        if (!ids.contains("")) {
          Places places = areRowNumbers(ids) ? Places.numbered(size()) : Places.of(ids);
          keyColumn = column;
          return places;
        }
      } catch (InputException repeated) {
        // Names may repeat; a repeated id is reported below, with its lines.
      }
      if (column == layout.id) {
        refuseBadIds(ids);
      }
    }
    return Places.numbered(size());
  }

  /** Such ids need neither their text nor an index, which matters with a million rows. */
  private static boolean areRowNumbers(List<String> ids) {
    return IntStream.range(0, ids.size())
        .allMatch(row -> ids.get(row).equals(Integer.toString(row + 1)));
  }

  private List<String> text(int column) {
    return requireNonNull(texts.get(column));
  }

  /**
   * The ids of the rows, from the likeliest column in which at least half are known. If no column
   * fits, they are from the likeliest of all, or else absent.
   */
  public Optional<List<String>> idsAmong(Places known, boolean mustFit) {
    int chosen = mustFit || layout.keys.isEmpty() ? -1 : layout.keys.get(0);
    Optional<Integer> fitting =
        layout.keys.stream().filter(column -> fits(text(column), known)).findFirst();
    for (int column : fitting.isEmpty() ? layout.keys : List.<Integer>of()) {
      List<String> ids = idsByLabel(text(column), known);
      if (fits(ids, known)) {
        keyColumn = column;
        refuseBadIds(text(column));
        return Optional.of(ids);
      }
    }
    chosen = fitting.orElse(chosen);
    if (chosen < 0) {
      return Optional.empty();
    }
    refuseBadIds(text(chosen));
    keyColumn = chosen;
    return Optional.of(text(chosen));
  }

  private boolean fits(List<String> ids, Places known) {
    long matched =
        ids.stream().mapToInt(known::indexOf).filter(place -> place >= 0).distinct().count();
    return matched * 2 >= Math.min(size(), known.size());
  }

  /** For each row, the id of the only known place that has its name; else the name. */
  private static List<String> idsByLabel(List<String> names, Places known) {
    Map<String, String> ids = new HashMap<>();
    for (int place = 0; place < known.size(); place++) {
      String label = known.label(place);
      ids.merge(label, known.id(place), (one, another) -> label);
    }
    return names.stream().map(name -> ids.getOrDefault(name, name)).toList();
  }

  private void refuseBadIds(List<String> ids) {
    Object2IntOpenHashMap<String> rows = new Object2IntOpenHashMap<>(ids.size());
    rows.defaultReturnValue(-1);
    for (int row = 0; row < ids.size(); row++) {
      if (ids.get(row).isEmpty()) {
        throw error(row, "the id is empty; fill it in, or choose another column with --id-column");
      }
      int earlier = rows.put(ids.get(row), row);
      if (earlier >= 0) {
        throw error(
            row,
            "the id "
                + quote(ids.get(row))
                + " is repeated from "
                + where(earlier)
                + "; remove one, or choose another column with --id-column");
      }
    }
  }

  /** Adds names, positions and amounts to a side. Place i is in row {@code rows[i]}, or -1. */
  public Side enrich(Side side, int[] rows, Set<Amount> wanted) {
    Places places = side.places();
    if (layout.name >= 0) {
      List<String> names = text(layout.name);
      List<String> labels = new ArrayList<>(rows.length);
      for (int i = 0; i < rows.length; i++) {
        labels.add(
            rows[i] < 0 || names.get(rows[i]).isEmpty() ? places.label(i) : names.get(rows[i]));
      }
      places = places.withLabels(labels);
    }
    if (located != null) {
      places = places.withPoints(Side.select(located.points(), rows));
    }
    return withAmounts(side.with(places), rows, wanted);
  }

  /** Adds only amounts, each of which every place must have. */
  Side withAmounts(Side side, int[] rows, Set<Amount> wanted) {
    Side result = side;
    for (Amount amount : wanted) {
      double[] byRow = amounts.get(amount);
      if (byRow == null) {
        continue;
      }
      double[] byPlace = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        byPlace[i] = rows[i] >= 0 ? byRow[rows[i]] : amount == Amount.FIXED ? 0 : Double.NaN;
        if (!amount.allows(byPlace[i])) {
          String message =
              "the "
                  + amount
                  + " of "
                  + quote(side.places().id(i))
                  + " is missing; "
                  + amount.advice();
          throw rows[i] < 0 ? source().error(message) : error(rows[i], message);
        }
      }
      reading.take(amount.flag);
      String column = columns.name(requireNonNull(layout.amounts.get(amount)));
      result =
          result.with(amount, byPlace, layout.isMain ? column : column + " of " + source().name());
    }
    return result;
  }

  /** Whether a row's site is marked to stay open. */
  public boolean isFixed(int row) {
    double[] marks = amounts.get(Amount.FIXED);
    return marks != null && marks[row] > 0;
  }
}
