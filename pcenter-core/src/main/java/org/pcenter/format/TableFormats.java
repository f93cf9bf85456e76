package org.pcenter.format;

import static org.pcenter.text.Phrases.some;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Contents;
import org.pcenter.format.column.Role;
import org.pcenter.format.cost.LinkColumns;
import org.pcenter.format.cost.MatrixEvidence;
import org.pcenter.format.cost.MatrixFormat;
import org.pcenter.format.cost.MatrixLayout;
import org.pcenter.format.cost.PairsFormat;
import org.pcenter.format.cost.RoutingFormat;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Format;
import org.pcenter.format.draft.Metrics;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.network.EdgesFormat;
import org.pcenter.format.place.CoordinateColumns;
import org.pcenter.format.place.PointsFormat;
import org.pcenter.model.InputException;
import org.pcenter.table.Containers;
import org.pcenter.text.Source;

/** Tells points, matrices, pairs and edges apart, and reads them. */
final class TableFormats {
  private TableFormats() {}

  static Draft read(Source source, @Nullable Format declared, Reading reading) {
    if ((declared == null || declared == Format.MATRIX)
        && Containers.isText(source)
        && source.isJson()
        && RoutingFormat.isIn(source)) {
      return RoutingFormat.read(source, reading);
    }
    Columns columns = Columns.open(source, "clients", reading);
    Supplier<MatrixLayout> layout = Suppliers.memoize(() -> new MatrixLayout(columns, reading));
    Format format = declared != null ? declared : detect(columns, layout, reading);
    return switch (format) {
      case POINTS -> PointsFormat.read(columns, reading);
      case MATRIX -> MatrixFormat.read(layout.get(), reading);
      case EDGES -> EdgesFormat.read(new LinkColumns(columns, reading), reading);
      default -> PairsFormat.read(new LinkColumns(columns, reading), declared != null, reading);
    };
  }

  /** Pairs stand for "pairs, unless the rows could be edges". */
  private static Format detect(Columns columns, Supplier<MatrixLayout> layout, Reading reading) {
    boolean network = reading.has(Flag.DIRECTED, Flag.COORDINATES);
    Format links = network || EdgesFormat.isShownBy(columns) ? Format.EDGES : Format.PAIRS;
    if (reading.has(Flag.FROM_COLUMN, Flag.TO_COLUMN, Flag.COST_COLUMN)
        && !CoordinateColumns.areIn(columns)) {
      return links;
    }
    MatrixEvidence matrix = new MatrixEvidence(layout.get());
    if (layout.get().isSquare() && !columns.table.headerLooksLikeData()) {
      return Format.MATRIX;
    }
    boolean namesCoordinates =
        reading.has(Flag.X_COLUMN, Flag.Y_COLUMN, Flag.LAT_COLUMN, Flag.LON_COLUMN);
    if (CoordinateColumns.areIn(columns)
        && !reading.has(Flag.FROM_COLUMN)
        && !(columns.has(Role.FROM) && columns.has(Role.TO) && columns.has(Role.COST))) {
      boolean decided =
          namesCoordinates
              || reading.has(Flag.DISTANCE, Flag.CRS)
              || columns.heading(0).startsWith("geometry.");
      return decided ? Format.POINTS : pointsOrMatrix(columns, matrix);
    }
    if (LinkColumns.areIn(columns) || reading.has(Flag.FROM_COLUMN) || network) {
      return links;
    }
    if ((namesCoordinates && !reading.has(Flag.CLIENTS))
        || CoordinateColumns.areInOneColumn(columns)
        || areBarePoints(columns, reading)) {
      return Format.POINTS;
    }
    if (!matrix.looksLikeMatrix()) {
      throw unknown(columns, matrix);
    }
    if (matrix.couldListAttributes()) {
      reading.warn(
          "the columns "
              + columns.names()
              + " were read as costs to places; if the rows are points, name their coordinates"
              + " with --x-column and --y-column, and if not, give --format matrix");
    }
    return Format.MATRIX;
  }

  private static Format pointsOrMatrix(Columns columns, MatrixEvidence matrix) {
    if (columns.has(Role.WKT) || !matrix.areSitesLettered()) {
      return !columns.has(Role.WKT) && matrix.areCoordinatesNames() ? Format.MATRIX : Format.POINTS;
    }
    throw columns.table.headerError(
        "the columns "
            + columns.names()
            + " could be sites; give --format matrix if they hold"
            + " costs, or --format points if two of them are coordinates");
  }

  /** Whether the rows, with no header, are a name or a running number and then a position. */
  private static boolean areBarePoints(Columns columns, Reading reading) {
    if (columns.size() != 3
        || columns.sample().size() < 2
        || !columns.table.headerLooksLikeData()) {
      return false;
    }
    List<Contents> all =
        columns
            .indices()
            .mapToObj(
                i ->
                    Contents.of(
                        Lists.asList(
                            columns.heading(i),
                            columns.contents(i).cells().toArray(String[]::new))))
            .toList();
    Contents ids = all.get(0);
    boolean edges =
        ids.isCounting() && all.get(1).isWhole() && all.get(1).most() <= ids.cells().size() + 1;
    boolean smallMatrix = ids.cells().size() == 3 && ids.cells().get(0).equals("0");
    if (!(ids.isCounting() || (ids.isText() && ids.isUnique()))
        || edges
        || smallMatrix
        || !all.get(1).isNumeric()
        || !all.get(2).isNumeric()) {
      return false;
    }
    boolean degrees =
        all.stream()
            .skip(1)
            .allMatch(
                each ->
                    each.least() >= -180
                        && each.most() <= 180
                        && each.most() - each.least() < 60
                        && each.cells().stream().anyMatch(cell -> cell.matches(".*[.,]\\d{2,}")));
    if (degrees && !Metrics.wantsPlane(reading)) {
      throw columns.table.headerError(
          "there is no header, and the numbers could be degrees in either order; give --lat-column 2 --lon-column 3,"
              + " or the reverse, or for a plane --x-column 2 --y-column 3");
    }
    return true;
  }

  private static InputException unknown(Columns columns, MatrixEvidence matrix) {
    List<String> attributes = matrix.attributeNames();
    return columns.table.headerError(
        "the first row, "
            + columns.names()
            + ", does not show what the table holds; for points name the coordinates with --lat-column"
            + " and --lon-column, or --x-column and --y-column; for pairs or edges give --from-column, --to-column"
            + " and --cost-column; or for a matrix of costs give --format matrix"
            + (attributes.isEmpty() ? "" : ", which takes " + some(attributes) + " for no place"));
  }
}
