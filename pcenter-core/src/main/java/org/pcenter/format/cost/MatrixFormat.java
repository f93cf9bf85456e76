package org.pcenter.format.cost;

import static org.pcenter.text.Phrases.count;
import static org.pcenter.text.Phrases.quote;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Role;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Matrices;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.model.Places;
import org.pcenter.table.Headings;
import org.pcenter.table.NumberColumn;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;
import org.pcenter.text.Decimals;
import org.pcenter.text.Limits;

/** A wide matrix of costs, with or without ids along its top and its side. */
public final class MatrixFormat {
  private static final Pattern CORNER =
      Pattern.compile(
          "(from|origin|source|input|row|index|site|client|zone|taz|place|unnamed|od).*|.*(id|name)");

  private final Columns columns;
  private final Table table;
  private final Reading reading;
  private final List<String> top;
  private final List<String> firstCells = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private final NumberColumn cells;
  private final boolean headed;

  private MatrixFormat(Columns columns, Reading reading) {
    this.columns = columns;
    this.reading = reading;
    table = columns.table;
    top = table.header();
    headed = hasHeader(table);
    cells = newColumn();
  }

  public static Draft read(Columns columns, Reading reading) {
    return new MatrixFormat(columns, reading).read();
  }

  /** Whether the ids down the side are those along the top. */
  public static boolean isSquare(Table table) {
    List<List<String>> rows = table.sample();
    Set<String> top = new HashSet<>(table.header().subList(1, table.header().size()));
    return rows.size() > 1
        && top.size() >= rows.size()
        && rows.stream().allMatch(row -> top.contains(row.get(0)));
  }

  /** Whether a heading could stand over the ids of the rows. */
  static boolean isCorner(String heading) {
    String key = Headings.key(heading);
    return key.isEmpty()
        || heading.contains("/")
        || heading.contains("\\")
        || CORNER.matcher(key).matches()
        || Role.NAME.fits(heading);
  }

  private static boolean isCost(String cell) {
    return Spelling.isNumber(cell) || Spelling.isMissing(cell) || Spelling.isInfinite(cell);
  }

  /** Ids along the top may be numbers, which only the corner or their sequence gives away. */
  private static boolean hasHeader(Table table) {
    List<String> top = table.header();
    List<String> rest = top.subList(1, top.size());
    List<List<String>> rows = table.sample();
    if (!rest.stream().allMatch(MatrixFormat::isCost)) {
      return true;
    }
    boolean distinct =
        rest.stream().noneMatch(Spelling::isMissing) && new HashSet<>(rest).size() == rest.size();
    if (!isCost(top.get(0))) {
      boolean textBelow = rows.stream().anyMatch(row -> !isCost(row.get(0)));
      return !textBelow
          || isSquare(table)
          || (distinct && (isCorner(top.get(0)) || isCounting(rest)));
    }
    if (top.get(0).isEmpty()) {
      boolean emptyDiagonal =
          !rows.isEmpty()
              && top.size() > 1
              && rows.get(0).get(1).isEmpty()
              && rows.size() + 1 == top.size();
      boolean sideIds = rows.stream().noneMatch(row -> row.get(0).isEmpty());
      return distinct && sideIds && (!emptyDiagonal || isSquare(table));
    }
    // pandas numbers the columns from 0, but costs may count up too, above a diagonal of zeros.
    boolean zeroDiagonal =
        !rows.isEmpty()
            && rows.size() < top.size()
            && IntStream.range(0, rows.size())
                .allMatch(i -> Decimals.parse(rows.get(i).get(i + 1)) == 0);
    return top.size() > 2 && isCounting(top) && !(top.get(0).equals("0") && zeroDiagonal);
  }

  private static boolean isWhole(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("\\d+"));
  }

  private static boolean isCounting(List<String> cells) {
    int start = cells.isEmpty() || cells.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
  }

  private NumberColumn newColumn() {
    return new NumberColumn(table, NumberColumn.Kind.COST, reading.sentinel());
  }

  private Draft read() {
    if (!headed) {
      columns.dropHeader();
    }
    int width = top.size();
    while (table.next()) {
      if (table.width() > width) {
        throw table.error(
            "the row has "
                + table.width()
                + " cells, but the matrix has "
                + count(width, "column"));
      }
      Limits.cells(table.source(), table.line(), (long) cells.size() + width);
      firstCells.add(table.text(0));
      lines.add((int) table.line());
      for (int column = 1; column < width; column++) {
        cells.add(column);
      }
    }
    boolean sideIds = !lines.isEmpty() && hasSideIds();
    if (lines.isEmpty() || (sideIds && width == 1)) {
      throw table.headerError("there are no costs under or beside " + columns.names());
    }
    NumberColumn firstColumn = newColumn();
    for (int row = 0; !sideIds && row < lines.size(); row++) {
      firstColumn.add(firstCells.get(row), lines.getInt(row), table.header().get(0));
    }
    double[] first = firstColumn.finish();
    double[] rest = cells.finish();
    int skip = sideIds ? 1 : 0;
    Places origins = sideIds ? ids(firstCells, true) : Places.numbered(lines.size());
    Places destinations =
        headed ? ids(top.subList(skip, width), false) : Places.numbered(width - skip);
    Matrices.Costs asWritten =
        (row, column) ->
            column + skip == 0 ? first[row] : rest[row * (width - 1) + column + skip - 1];

    boolean square = origins.size() == destinations.size();
    if (square && headed != sideIds && asWritten.at(0, 0) == 0) {
      origins = sideIds ? origins : destinations;
      destinations = origins;
    }
    int[] columnOf =
        IntStream.range(0, origins.size())
            .mapToObj(origins::id)
            .mapToInt(destinations::indexOf)
            .toArray();
    boolean named = headed || sideIds;
    boolean same =
        square
            && Arrays.stream(columnOf).allMatch(column -> column >= 0)
            && (named || asWritten.at(0, 0) == 0);
    Side from = new Side(origins);
    Side to = same ? from : new Side(destinations);
    boolean inbound = reading.sitesAreDestinations(from.size(), to.size());
    Matrices.Costs costs = same ? (row, place) -> asWritten.at(row, columnOf[place]) : asWritten;
    return new CostTable(named, same, reading)
        .draft(
            columns.format("a matrix"),
            inbound ? to : from,
            inbound ? from : to,
            inbound,
            CostTable.dense(costs))
        .say(sideIds ? "ids in the first column" : "rows numbered")
        .say(headed ? "ids in the first row" : "columns numbered");
  }

  private boolean hasSideIds() {
    if (reading.has(Flag.ID_COLUMN)
        && table.column(reading.peek(Flag.ID_COLUMN, String.class).orElseThrow()) == 0) {
      return reading.take(Flag.ID_COLUMN);
    }
    long texts = firstCells.stream().filter(cell -> !isCost(cell) || cell.matches("0\\d+")).count();
    if (texts * 2 > firstCells.size() || (headed && isCorner(top.get(0)))) {
      return true;
    }
    int rows = firstCells.size();
    if (!headed || !isWhole(firstCells) || new HashSet<>(firstCells).size() < rows) {
      return headed && (texts > 0 || top.subList(1, top.size()).equals(firstCells));
    }
    if (isCounting(top)
        || (rows == top.size() && firstCells.get(0).equals("0") && !isCounting(firstCells))) {
      return false;
    }
    if (isCounting(firstCells) || top.containsAll(firstCells)) {
      return true;
    }
    throw table.headerError(
        "the column "
            + columns.name(0)
            + " could hold ids or costs; if ids, give --id-column "
            + columns.name(0)
            + ", and if costs, add a first column of ids");
  }

  private Places ids(List<String> ids, boolean ofRows) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < ids.size(); i++) {
      if (ids.get(i).isEmpty() || !seen.add(ids.get(i))) {
        String fault =
            ids.get(i).isEmpty()
                ? "an id is empty"
                : "the id " + quote(ids.get(i)) + " is repeated";
        String message =
            fault + "; each " + (ofRows ? "row" : "column") + " of a matrix needs its own";
        throw ofRows
            ? table
                .source()
                .error(
                    lines.getInt(i),
                    message + ", and a table of pairs needs --from-column and --to-column")
            : table.headerError(message);
      }
    }
    String last = ids.get(ids.size() - 1);
    if (Headings.squeeze(last).matches("(grand)?totals?|sum")) {
      String message = quote(last) + " looks like a sum, not a place; remove it, or rename it";
      throw ofRows ? table.error(message) : table.headerError(message);
    }
    return Places.of(ids);
  }
}
