package org.pcenter.format.cost;

import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Contents;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.model.InputException;
import org.pcenter.model.Places;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;

/** A wide matrix of costs, with or without ids along its top and its side. */
public final class MatrixFormat {
  private final Columns columns;
  private final MatrixLayout layout;
  private final Table table;
  private final Reading reading;
  private final MatrixCells cells;
  private final boolean sideIds;
  private final List<String> rowIds;
  private final List<String> columnIds = new ArrayList<>();

  private MatrixFormat(MatrixLayout layout, Reading reading) {
    this.layout = layout;
    columns = layout.columns;
    this.reading = reading;
    table = columns.table;

    if (!layout.headed) {
      columns.dropHeader();
    }
    cells = new MatrixCells(columns, layout, reading);
    sideIds = !cells.lines.isEmpty() && hasSideIds();
    if (cells.lines.isEmpty() || (sideIds && layout.costs.isEmpty())) {
      throw table.headerError("there are no costs under or beside " + columns.names());
    }
    rowIds = cells.labels.get(idColumn());
    if (!sideIds) {
      columnIds.add(columns.heading(0));
    }
    layout.costs.forEach(column -> columnIds.add(columns.heading(column)));
    if (sideIds && layout.headed) {
      matchSpellings();
    }
  }

  /** Spells the top as the side, where the two differ only as "NEW_TOWN" and "New Town" do. */
  private void matchSpellings() {
    Map<String, String> side = new HashMap<>();
    rowIds.forEach(id -> side.put(MatrixLayout.fold(id), id));
    List<String> respelt =
        columnIds.stream().map(id -> side.getOrDefault(MatrixLayout.fold(id), id)).toList();
    List<String> strangers =
        respelt.stream().filter(id -> !side.containsKey(MatrixLayout.fold(id))).toList();
    if (side.size() < rowIds.size()
        || new HashSet<>(respelt).size() < respelt.size()
        || strangers.size() * 3 > respelt.size()) {
      return;
    }
    columnIds.clear();
    columnIds.addAll(respelt);
    if (!strangers.isEmpty()
        && respelt.size() == rowIds.size()
        && !Spelling.isNumber(strangers.get(0))) {
      reading.warn(
          "the top of the matrix has "
              + some(strangers)
              + " and its side does not; if they are the same places, spell them alike");
    }
  }

  /** Reads the table. */
  public static Draft read(MatrixLayout layout, Reading reading) {
    return new MatrixFormat(layout, reading).read();
  }

  /** Of several labels: the one asked for, else the one that the top repeats, else the first. */
  private int idColumn() {
    int asked = reading.peek(Flag.ID_COLUMN, String.class).map(table::column).orElse(-1);
    if (layout.labels.contains(asked)) {
      reading.take(Flag.ID_COLUMN);
      return asked;
    }
    return layout.labels.size() > 1
            && !layout.repeatsTop(0)
            && (layout.repeatsTop(1) || columns.isIndex(0))
        ? 1
        : 0;
  }

  private boolean hasSideIds() {
    List<String> first = cells.labels.get(0);
    List<String> top = table.header();
    if (layout.labels.size() > 1
        || reading.peek(Flag.ID_COLUMN, String.class).map(table::column).orElse(-1) == 0) {
      return true;
    }
    long texts =
        first.stream().filter(cell -> !Spelling.isCost(cell) || cell.matches("0\\d+")).count();
    if (texts * 2 > first.size() || (layout.headed && layout.hasCorner())) {
      return true;
    }
    int rows = first.size();
    if (!layout.headed
        || !first.stream().allMatch(cell -> cell.matches("\\d+"))
        || new HashSet<>(first).size() < rows) {
      return layout.headed && (texts > 0 || top.subList(1, top.size()).equals(first));
    }
    if (Contents.isCounting(top)
        || (rows == top.size() && first.get(0).equals("0") && !Contents.isCounting(first))) {
      return false;
    }
    if (Contents.isCounting(first) || top.containsAll(first)) {
      return true;
    }
    throw table.headerError(
        "the column "
            + columns.name(0)
            + " could hold ids or costs; if ids, give --id-column "
            + columns.name(0)
            + ", and if costs, add a first column of ids");
  }

  private Draft read() {
    Grid written = cells.grid(sideIds);
    int[] rows =
        sideIds
            ? places(written, Grid.Axis.ROW, rowIds, columnIds)
            : IntStream.range(0, rowIds.size()).toArray();
    int[] kept =
        layout.headed
            ? places(written, Grid.Axis.COLUMN, columnIds, rowIds)
            : IntStream.range(0, columnIds.size()).toArray();
    Places origins = sideIds ? rowPlaces(rows) : Places.numbered(rows.length);
    Places destinations =
        layout.headed ? Places.of(pick(columnIds, kept)) : Places.numbered(kept.length);
    Grid grid = written.select(rows, kept);
    boolean square = rows.length == kept.length;
    boolean emptyDiagonal =
        square && grid.isDiagonalEmpty(IntStream.range(0, rows.length).toArray());
    boolean startsWithItself = square && (grid.at(0, 0) == 0 || emptyDiagonal);
    if (layout.headed != sideIds && startsWithItself) {
      origins = sideIds ? origins : destinations;
      destinations = origins;
    }
    int[] columnOf =
        IntStream.range(0, rows.length)
            .mapToObj(origins::id)
            .mapToInt(destinations::indexOf)
            .toArray();
    boolean named = layout.headed || sideIds;
    boolean same =
        square
            && Arrays.stream(columnOf).allMatch(column -> column >= 0)
            && (named || startsWithItself);
    boolean zeroed =
        (same || (layout.headed && sideIds && !Spelling.isNumber(origins.id(0))))
            && grid.isDiagonalEmpty(columnOf);
    if (zeroed) {
      grid.zeroDiagonal(columnOf);
    }
    int[] order = same ? columnOf : IntStream.range(0, kept.length).toArray();
    Grid costs = grid.select(IntStream.range(0, rows.length).toArray(), order);
    boolean mirrored = same && !reading.take(Flag.DIRECTED) && costs.mirrorHalf();
    if (mirrored) {
      reading.warn(
          "only half of the matrix is filled, and it was mirrored; if the costs hold one way only, give --directed");
    }
    cells.refuseUnsettled(
        columnIds,
        (row, column) -> {
          int origin = Arrays.binarySearch(rows, row);
          int destination = Arrays.binarySearch(kept, column);
          return origin < 0
              || destination < 0
              || mirrored
              || (zeroed && columnOf[origin] == destination);
        });
    List<MatrixAttribute> ofRows = cells.ofRows.stream().map(each -> each.select(rows)).toList();
    int[] inFile = Arrays.stream(order).map(column -> kept[column] - (sideIds ? 0 : 1)).toArray();
    List<MatrixAttribute> ofColumns =
        cells.ofColumns.stream().filter(each -> sideIds).map(each -> each.select(inFile)).toList();
    return same
        ? draft(new End(origins, concat(ofRows, ofColumns)), null, costs)
        : draft(new End(origins, ofRows), new End(destinations, ofColumns), costs);
  }

  private static List<MatrixAttribute> concat(
      List<MatrixAttribute> some, List<MatrixAttribute> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  /** The places along one axis, and what the matrix says of them. */
  private record End(Places places, List<MatrixAttribute> attributes) {
    int lean(Reading reading) {
      return attributes.stream().mapToInt(each -> each.lean(reading)).sum();
    }
  }

  /** The draft. Without destinations of their own, they are the origins. */
  private Draft draft(End from, @Nullable End others, Grid costs) {
    End to = others == null ? from : others;
    int byAttributes = from.lean(reading) - to.lean(reading);
    int lean = others == null ? 0 : byAttributes != 0 ? byAttributes : layout.lean();
    boolean inbound =
        SideWords.sitesAreDestinations(
            lean, from.places.size(), to.places.size(), table.source(), reading);
    Draft draft =
        new CostTable(layout.headed || sideIds, others == null, table.source(), reading)
            .draft(
                columns.format("a matrix"),
                side(inbound ? to : from, Amount.OF_SITES),
                side(inbound ? from : to, Amount.OF_CLIENTS),
                inbound,
                CostTable.dense(costs::at))
            .say(
                !sideIds
                    ? "rows numbered"
                    : idColumn() == 0
                        ? "ids in the first column"
                        : "ids from " + columns.name(idColumn()))
            .say(layout.headed ? "ids in the first row" : "columns numbered");
    concat(cells.ofRows, cells.ofColumns).forEach(each -> each.account(draft, reading));
    draft.unit = cells.unit();
    return draft;
  }

  private Side side(End end, Set<Amount> wanted) {
    return MatrixAttribute.describe(new Side(end.places), end.attributes, wanted, table, reading);
  }

  private Places rowPlaces(int[] rows) {
    Places places = Places.of(pick(rowIds, rows));
    return layout.labels.stream()
        .filter(column -> column != idColumn() && columns.contents(column).isText())
        .findFirst()
        .map(column -> places.withLabels(pick(cells.labels.get(column), rows)))
        .orElse(places);
  }

  private static List<String> pick(List<String> all, int[] indices) {
    return Arrays.stream(indices).mapToObj(all::get).toList();
  }

  /** The rows or the columns that are places: all but the totals. */
  private int[] places(Grid grid, Grid.Axis axis, List<String> ids, List<String> across) {
    int[] plain =
        IntStream.range(0, ids.size()).filter(i -> !Grid.maySummarise(ids.get(i))).toArray();
    Set<String> others = new HashSet<>(across);
    boolean oneExtra = ids.size() == others.size() + 1 && new HashSet<>(ids).containsAll(others);
    Set<String> seen = new HashSet<>();
    IntArrayList places = new IntArrayList();
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      if (id.isEmpty() || !seen.add(id)) {
        String fault = id.isEmpty() ? "an id is empty" : "the id " + quote(id) + " is repeated";
        String pairs =
            axis == Grid.Axis.ROW
                ? ", and a table of pairs needs --from-column and --to-column"
                : "";
        throw error(axis, i, fault + "; each " + noun(axis) + " of a matrix needs its own" + pairs);
      }
      if (Arrays.binarySearch(plain, i) < 0
          && plain.length > 0
          && grid.summarises(axis, i, plain)) {
        reading.warn(
            "the " + noun(axis) + " " + quote(id) + " sums up the others, and is not a place");
        continue;
      }
      if (i == ids.size() - 1 && Grid.isSum(id)) {
        throw error(axis, i, quote(id) + " looks like a sum, not a place; remove it, or rename it");
      }
      // People add such a line at an edge.
      if ((i < 2 || i >= ids.size() - 2) && !others.contains(id) && !Spelling.isNumber(id)) {
        doubtPlace(grid, axis, i, id, oneExtra);
      }
      places.add(i);
    }
    return places.toIntArray();
  }

  /**
   * Refuses a line whose numbers are unlike costs, or warns if the user said that this is a matrix.
   */
  private void doubtPlace(Grid grid, Grid.Axis axis, int line, String id, boolean onlyExtra) {
    boolean small = grid.standsApart(axis, line, true, onlyExtra ? 3 : 5, onlyExtra);
    if (!small && !grid.standsApart(axis, line, false, onlyExtra ? 3 : 8, onlyExtra)) {
      return;
    }
    String doubt =
        "the "
            + noun(axis)
            + " "
            + quote(id)
            + " is far "
            + (small ? "below" : "above")
            + " all the others, like a count rather than a place; if it is one, remove it or give --format matrix --demand-column "
            + quote(id);
    if (reading.has(Flag.FORMAT) || !(small || onlyExtra)) {
      reading.warn(doubt);
    } else {
      throw error(axis, line, doubt + ", and if it is a place, give only --format matrix");
    }
  }

  private static String noun(Grid.Axis axis) {
    return axis.name().toLowerCase(Locale.ROOT);
  }

  private InputException error(Grid.Axis axis, int line, String message) {
    return axis == Grid.Axis.ROW
        ? table.source().error(cells.lines.getInt(line), message)
        : table.headerError(message);
  }
}
