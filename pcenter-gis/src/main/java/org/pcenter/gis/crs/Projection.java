package org.pcenter.gis.crs;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.pcenter.distance.Points;
import org.pcenter.geo.CoordinateSystem;
import org.pcenter.text.Decimals;
import org.pcenter.text.Unit;

/** A coordinate system that Proj4J converts to and from WGS 84. */
final class Projection implements CoordinateSystem {
  private static final Pattern UNIT = Pattern.compile("\\+(?:units|to_meter)=(\\S+)");
  private static final Pattern IGNORED =
      Pattern.compile("\\+(units|to_meter|vunits|vto_meter|geoidgrids)=\\S+");

  /** The projections in which Proj4J agrees with PROJ. Its polyconic is kilometres off. */
  private static final Pattern CHECKED =
      Pattern.compile(
          "\\+proj=(longlat|utm|e?tmerc|merc|s?omerc|lcc|aea|laea|cea|sterea?|cass|krovak|nzmg) ");

  /** The degrees in a grad, the unit of the systems that count from Paris. */
  private static final double GRAD = 0.9;

  /** The ellipsoids of satellite datums, all of which lie within a few metres of WGS 84. */
  private static final Pattern PLACED =
      Pattern.compile("\\+(datum=|towgs84=|ellps=(GRS80|WGS84)|a=6378137\\b)");

  /** The mean shift of NAD27 over the contiguous states, in place of grids that are not shipped. */
  private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

  /** How far, in metres, a point may be from itself after converting there and back. */
  private static final double ROUND_TRIP = 5;

  private final String name;
  private final String parameters;
  private final double scale;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;

  /**
   * A system of PROJ parameters that name no unit.
   *
   * @param scale the metres, or the degrees, in one unit of the coordinates
   */
  Projection(String name, String parameters, double scale) {
    this.name = name;
    this.parameters = parameters;
    this.scale = scale;
    try {
      CRSFactory factory = new CRSFactory();
      CoordinateReferenceSystem own =
          factory.createFromParameters(name, parameters.replace("+datum=NAD27", NAD27));
      CoordinateReferenceSystem wgs84 =
          factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
      if (!CHECKED.matcher(parameters).lookingAt()) {
        throw new Proj4jException("its projection is not supported");
      }
      toDegrees = new CoordinateTransformFactory().createTransform(own, wgs84);
      fromDegrees = new CoordinateTransformFactory().createTransform(wgs84, own);
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
      throw new IllegalArgumentException(
          "the coordinate system " + name + " cannot be converted", e);
    }
  }

  /** A system of PROJ parameters, which may name a unit. */
  static CoordinateSystem of(String name, String parameters) {
    Matcher unit = UNIT.matcher(parameters);
    double scale =
        unit.find()
            ? Unit.named(unit.group(1)).map(Unit::size).orElse(Decimals.parse(unit.group(1)))
            : 1;
    scale = parameters.contains("=longlat") && parameters.contains("+pm=paris") ? GRAD : scale;
    if (Double.isNaN(scale)) {
      throw new IllegalArgumentException("the coordinate system " + name + " has an unknown unit");
    }
    return new Projection(name, IGNORED.matcher(parameters).replaceAll("").strip(), scale);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    if (parameters.contains("+proj=longlat")) {
      return Kind.DEGREES;
    }
    return parameters.contains("+proj=merc") ? Kind.MERCATOR : Kind.PLANE;
  }

  @Override
  public String unit() {
    return Arrays.stream(Unit.values())
        .filter(
            unit ->
                kind() != Kind.DEGREES
                    && !unit.isTime()
                    && Math.abs(unit.size() / scale - 1) < 1e-7)
        .map(Unit::toString)
        .findFirst()
        .orElse("");
  }

  @Override
  public boolean hasDatum() {
    return PLACED.matcher(parameters).find();
  }

  @Override
  public Points toDegrees(Points own) {
    double[] x = new double[own.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      ProjCoordinate given = new ProjCoordinate(own.x(i) * scale, own.y(i) * scale);
      ProjCoordinate found = apply(toDegrees, given);
      // Far outside its area a projection gives numbers too, but they do not lead back.
      ProjCoordinate back = kind() == Kind.DEGREES ? given : apply(fromDegrees, found);
      boolean valid =
          Math.abs(found.y) <= 90 && Math.hypot(back.x - given.x, back.y - given.y) < ROUND_TRIP;
      x[i] = valid ? found.x : Double.NaN;
      y[i] = valid ? found.y : Double.NaN;
    }
    return Points.geographic(x, y);
  }

  @Override
  public Points fromDegrees(Points degrees) {
    double[] x = new double[degrees.size()];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      ProjCoordinate found = apply(fromDegrees, new ProjCoordinate(degrees.x(i), degrees.y(i)));
      x[i] = found.x / scale;
      y[i] = found.y / scale;
    }
    return Points.planar(x, y);
  }

  private static ProjCoordinate apply(CoordinateTransform transform, ProjCoordinate point) {
    try {
      if (Math.abs(point.x) + Math.abs(point.y) < 1e9) {
        ProjCoordinate found = transform.transform(point, new ProjCoordinate());
        if (Double.isFinite(found.x + found.y)) {
          return found;
        }
      }
    } catch (Proj4jException | IllegalStateException outside) {
      // The point lies outside the projection.
    }
    return new ProjCoordinate(Double.NaN, Double.NaN);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Projection that
        && parameters.equals(that.parameters)
        && scale == that.scale;
  }

  @Override
  public int hashCode() {
    return Objects.hash(parameters, scale);
  }
}
