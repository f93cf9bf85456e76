package org.pcenter.format.place;

import static org.pcenter.text.Phrases.quote;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.distance.Points;
import org.pcenter.format.column.Columns;
import org.pcenter.format.column.Role;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Metrics;
import org.pcenter.format.draft.Reading;
import org.pcenter.model.InputException;
import org.pcenter.table.NumberColumn;
import org.pcenter.table.NumberColumn.Kind;
import org.pcenter.table.Table;
import org.pcenter.text.Phrases;
import org.pcenter.text.Source;

/** The coordinates of a table of places: two columns, or one of WKT points. */
public final class CoordinateColumns {
  private static final Pattern POINT =
      Pattern.compile(
          "(?i)(?:SRID=\\d+;)?(?:MULTI)?POINT ?Z?M? ?\\(+ ?([^ (),]+) +([^ (),]+)[^(),]*\\)+");

  private final Columns columns;
  private final int xColumn;
  private final int yColumn;
  private final boolean degrees;
  private final NumberColumn x;
  private final NumberColumn y;

  private CoordinateColumns(Columns columns, int xColumn, int yColumn, boolean degrees) {
    this.columns = columns;
    this.xColumn = xColumn;
    this.yColumn = yColumn;
    this.degrees = degrees;
    x = new NumberColumn(columns.table, degrees ? Kind.LONGITUDE : Kind.COORDINATE);
    y = new NumberColumn(columns.table, degrees ? Kind.LATITUDE : Kind.COORDINATE);
  }

  /** Whether a table has a pair of coordinates under their usual names. */
  public static boolean areIn(Columns columns) {
    return (columns.has(Role.LATITUDE) && columns.has(Role.LONGITUDE))
        || (columns.has(Role.X) && columns.has(Role.Y))
        || wktColumn(columns) >= 0;
  }

  /** The coordinates of a table, if it has any. Degrees are preferred, unless options say not. */
  static Optional<CoordinateColumns> find(Columns columns, Reading reading) {
    boolean namedPlane = columns.named(Flag.X_COLUMN) >= 0 || columns.named(Flag.Y_COLUMN) >= 0;
    boolean namedGlobe = columns.named(Flag.LAT_COLUMN) >= 0 || columns.named(Flag.LON_COLUMN) >= 0;
    boolean hasPlane = columns.has(Role.X) && columns.has(Role.Y);
    boolean hasGlobe = columns.has(Role.LATITUDE) && columns.has(Role.LONGITUDE);
    boolean degrees = namedGlobe || (!namedPlane && hasGlobe && !(hasPlane && wantsPlane(reading)));
    if (!degrees && !namedPlane && !hasPlane) {
      int wkt = wktColumn(columns);
      return wkt < 0
          ? Optional.empty()
          : Optional.of(new CoordinateColumns(columns, wkt, -1, false));
    }
    int x =
        degrees
            ? columns.find(Flag.LON_COLUMN, Role.LONGITUDE)
            : columns.find(Flag.X_COLUMN, Role.X);
    int y =
        degrees
            ? columns.find(Flag.LAT_COLUMN, Role.LATITUDE)
            : columns.find(Flag.Y_COLUMN, Role.Y);
    if (x < 0 || y < 0 || x == y) {
      throw missing(columns);
    }
    return Optional.of(new CoordinateColumns(columns, x, y, degrees));
  }

  /** The last two columns of a table that has no header. */
  static CoordinateColumns last(Columns columns) {
    return new CoordinateColumns(columns, columns.size() - 2, columns.size() - 1, false);
  }

  static InputException missing(Columns columns) {
    return columns.table.headerError(
        "there is no pair of coordinates among the columns "
            + columns.names()
            + "; name them with --lat-column and --lon-column, or --x-column and --y-column");
  }

  private static boolean wantsPlane(Reading reading) {
    return reading.has(Flag.DISTANCE) && !Metrics.wantsHaversine(reading);
  }

  private static int wktColumn(Columns columns) {
    for (int column : columns.all(Role.WKT)) {
      if (columns.table.sample().stream()
          .anyMatch(row -> POINT.matcher(row.get(column)).matches())) {
        return column;
      }
    }
    return -1;
  }

  boolean uses(int column) {
    return column == xColumn || column == yColumn;
  }

  void addRow() {
    if (yColumn >= 0) {
      x.add(xColumn);
      y.add(yColumn);
      return;
    }
    Table table = columns.table;
    Matcher point = POINT.matcher(table.text(xColumn));
    if (!point.matches()) {
      throw table.error(quote(table.text(xColumn)) + " is not a point such as POINT (30 10)");
    }
    x.add(point.group(1), table.line(), table.header().get(xColumn));
    y.add(point.group(2), table.line(), table.header().get(xColumn));
  }

  /** The points, once every row is added. */
  Points finish(IntArrayList lines, Reading reading) {
    double[] xs = x.finish();
    double[] ys = y.finish();
    if (!degrees && !Metrics.wantsHaversine(reading)) {
      return Points.planar(xs, ys);
    }
    Source source = columns.table.source();
    boolean warned = false;
    for (int i = 0; i < xs.length; i++) {
      if (!Metrics.isDegrees(xs[i], ys[i])) {
        if (wantsPlane(reading)) {
          return Points.planar(xs, ys);
        }
        throw source.error(
            lines.getInt(i),
            "latitude "
                + Phrases.plain(ys[i])
                + " and longitude "
                + Phrases.plain(xs[i])
                + " are not degrees; "
                + (Metrics.isDegrees(ys[i], xs[i])
                    ? "if they are swapped, give --lat-column and --lon-column"
                    : "if they are metres or feet, name the columns x and y, or give --distance euclidean"));
      }
      if (xs[i] == 0 && ys[i] == 0 && !warned) {
        warned = true;
        reading.warn(
            source.name()
                + ", line "
                + lines.getInt(i)
                + ": latitude 0 and longitude 0 often stand for an unknown position");
      }
    }
    return Points.geographic(xs, ys);
  }

  String describe() {
    if (yColumn < 0) {
      return "points from " + columns.name(xColumn);
    }
    return degrees
        ? "latitude " + columns.name(yColumn) + ", longitude " + columns.name(xColumn)
        : "x " + columns.name(xColumn) + ", y " + columns.name(yColumn);
  }
}
