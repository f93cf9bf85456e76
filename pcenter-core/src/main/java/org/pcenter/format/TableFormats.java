package org.pcenter.format;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Role;
import org.pcenter.format.cost.LinkColumns;
import org.pcenter.format.cost.Links;
import org.pcenter.format.cost.MatrixFormat;
import org.pcenter.format.cost.PairsFormat;
import org.pcenter.format.cost.RoutingFormat;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Format;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.network.EdgesFormat;
import org.pcenter.format.place.CoordinateColumns;
import org.pcenter.format.place.PointsFormat;
import org.pcenter.table.Spelling;
import org.pcenter.table.Table;
import org.pcenter.text.Source;

/** Tells points, matrices, pairs and edges apart, and reads them. */
final class TableFormats {
  /** Headings that describe a row, and that no place is called. */
  private static final String ATTRIBUTES =
      "lon|lng|long|longitude|pop|population\\d*|pop\\d{4}|inhabitants|residents|households|beds"
          + "|weight|elevation|altitude|area|year|zip|zipcode|postcode|mean|stddev";

  private TableFormats() {}

  static Draft read(Source source, @Nullable Format declared, Reading reading) {
    if ((declared == null || declared == Format.MATRIX)
        && source.isJson()
        && RoutingFormat.isIn(source)) {
      return RoutingFormat.read(source, reading);
    }
    Columns columns = Columns.open(source, "clients", reading);
    Format format = declared != null ? declared : detect(columns, reading);
    return switch (format) {
      case POINTS -> PointsFormat.read(columns, reading);
      case MATRIX -> MatrixFormat.read(columns, reading);
      case EDGES ->
          EdgesFormat.read(new Links(new LinkColumns(columns, reading), format, reading), reading);
      default ->
          PairsFormat.read(
              new Links(new LinkColumns(columns, reading), format, reading),
              declared != null,
              reading);
    };
  }

  /** Pairs stand for "pairs, unless the rows could be edges". */
  private static Format detect(Columns columns, Reading reading) {
    Format links = reading.has(Flag.DIRECTED, Flag.COORDINATES) ? Format.EDGES : Format.PAIRS;
    if (reading.has(Flag.FROM_COLUMN, Flag.TO_COLUMN, Flag.COST_COLUMN)
        && !CoordinateColumns.areIn(columns)) {
      return links;
    }
    if (MatrixFormat.isSquare(columns.table) && !columns.table.headerLooksLikeData()) {
      return Format.MATRIX;
    }
    if (CoordinateColumns.areIn(columns)
        && !reading.has(Flag.FROM_COLUMN)
        && !(columns.has(Role.FROM) && columns.has(Role.TO) && columns.has(Role.COST))) {
      return Format.POINTS;
    }
    if (LinkColumns.areIn(columns) || reading.has(Flag.FROM_COLUMN) || links == Format.EDGES) {
      return links;
    }
    boolean namesCoordinates =
        reading.has(Flag.X_COLUMN, Flag.Y_COLUMN, Flag.LAT_COLUMN, Flag.LON_COLUMN);
    if (namesCoordinates && !reading.has(Flag.CLIENTS)) {
      return Format.POINTS;
    }
    if (looksLikeMatrix(columns)) {
      if (couldListAttributes(columns)) {
        reading.warn(
            "the columns "
                + columns.names()
                + " were read as costs to places; if the rows are points, name their coordinates"
                + " with --x-column and --y-column, and if not, give --format matrix");
      }
      return Format.MATRIX;
    }
    throw columns.table.headerError(
        "the first row, "
            + columns.names()
            + ", does not show what the table holds; for points give --lat-column"
            + " and --lon-column, or --x-column and --y-column; for pairs or edges give --from-column, --to-column"
            + " and --cost-column; or give --format points, matrix, pairs or edges");
  }

  /** Points under unknown headings must not pass for a narrow matrix. */
  private static boolean looksLikeMatrix(Columns columns) {
    Table table = columns.table;
    List<List<String>> rows = table.sample();
    long texts =
        rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .filter(
                cell ->
                    !Spelling.isNumber(cell)
                        && !Spelling.isMissing(cell)
                        && !Spelling.isInfinite(cell))
            .count();
    boolean attributes =
        Stream.of(Role.DEMAND, Role.CAPACITY, Role.LATITUDE, Role.X, Role.Y).anyMatch(columns::has)
            || IntStream.range(1, columns.size()).anyMatch(i -> columns.key(i).matches(ATTRIBUTES));
    if (rows.isEmpty() || attributes || texts * 2 > rows.size()) {
      return false;
    }
    String corner = table.header().get(0);
    boolean zeroDiagonal =
        rows.size() + 1 >= columns.size()
            && rows.size() <= columns.size()
            && (corner.matches("0([.,]0*)?([eE].*)?") || rows.get(0).get(0).matches("0([.,]0*)?"));
    return columns.size() > 3 || (columns.size() > 1 && (saysCosts(corner) || zeroDiagonal));
  }

  private static boolean saysCosts(String corner) {
    return corner.isEmpty()
        || Role.FROM.fits(corner)
        || Role.SITE.fits(corner)
        || Role.CLIENT.fits(corner);
  }

  /** Under "id" or "name", only numbered headings show that the other columns are places. */
  private static boolean couldListAttributes(Columns columns) {
    String corner = columns.table.header().get(0);
    return !saysCosts(corner)
        && (Role.ID.fits(corner) || Role.NAME.fits(corner))
        && !columns.table.header().stream()
            .skip(1)
            .allMatch(CharMatcher.inRange('0', '9')::matchesAnyOf);
  }
}
