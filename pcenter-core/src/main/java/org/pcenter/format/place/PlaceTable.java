package org.pcenter.format.place;

import static java.util.Objects.requireNonNull;
import static org.pcenter.text.Phrases.quote;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
import org.pcenter.format.column.Columns;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.model.InputException;
import org.pcenter.model.Places;
import org.pcenter.table.NumberColumn;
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
  private @Nullable Points points;
  private String idPhrase = "ids by row number";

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
    readRows();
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

  private void readRows() {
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
    NumberColumn[] numbers = new NumberColumn[amountColumns.length];
    Arrays.setAll(numbers, i -> new NumberColumn(table, NumberColumn.Kind.AMOUNT));
    while (table.next()) {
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
    points = layout.positions == null ? null : layout.positions.finish(lines, reading);
    int at = 0;
    for (Amount amount : layout.amounts.keySet()) {
      amounts.put(amount, numbers[at++].finish());
    }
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

  InputException error(int row, String message) {
    return source().error(lines.getInt(row), message);
  }

  boolean has(Amount amount) {
    return amounts.containsKey(amount);
  }

  public boolean hasPoints() {
    return points != null;
  }

  /** Where the ids and the positions came from. */
  String describe() {
    return layout.positions == null ? idPhrase : idPhrase + ", " + layout.positions.describe();
  }

  /** The rows as new places: by their ids, else by a unique name, else numbered. */
  public Places ownPlaces() {
    for (int column : layout.keys) {
      List<String> ids = text(column);
      try {
        if (!ids.contains("")) {
          Places places = areRowNumbers(ids) ? Places.numbered(size()) : Places.of(ids);
          idPhrase = "ids from " + columns.name(column);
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
    for (int column : layout.keys) {
      BitSet matched = new BitSet();
      text(column).stream()
          .mapToInt(known::indexOf)
          .filter(place -> place >= 0)
          .forEach(matched::set);
      if (matched.cardinality() * 2 >= Math.min(size(), known.size())) {
        chosen = column;
        break;
      }
    }
    if (chosen < 0) {
      return Optional.empty();
    }
    refuseBadIds(text(chosen));
    idPhrase = "ids from " + columns.name(chosen);
    return Optional.of(text(chosen));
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
                + " is repeated from line "
                + lines.getInt(earlier)
                + "; remove one, or choose another column with --id-column");
      }
    }
  }

  /** The rows as new places, with all that the table says of them. */
  Side ownSide(Set<Amount> wanted) {
    return enrich(new Side(ownPlaces()), IntStream.range(0, size()).toArray(), wanted);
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
    return withAmounts(
        side.with(points == null ? places : places.withPoints(Side.select(points, rows))),
        rows,
        wanted);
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
        byPlace[i] = rows[i] < 0 ? Double.NaN : byRow[rows[i]];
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
}
