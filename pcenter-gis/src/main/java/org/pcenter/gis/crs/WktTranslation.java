package org.pcenter.gis.crs;

import static org.pcenter.text.Phrases.plain;
import static org.pcenter.text.Phrases.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pcenter.geo.CoordinateSystem;
import org.pcenter.text.Decimals;

/** Turns well-known text that has no code, as in a shapefile's .prj, into PROJ parameters. */
final class WktTranslation {
  private static final double PARIS = 2.33722917;

  private final WktNode root;
  private final WktNode globe;

  /** The degrees in the unit of the angles. */
  private final double degrees;

  private final double meridian;
  private final Map<String, Double> values = new LinkedHashMap<>();

  private WktTranslation(WktNode root) {
    this.root = root;
    globe = root.keyword().equals("GEOGCS") ? root : root.child("GEOGCS");
    double unit = Math.toDegrees(globe.child("UNIT").number(1));
    degrees = Math.abs(unit - 1) < 1e-6 ? 1 : unit;
    // Programs disagree on the unit of this one meridian.
    meridian =
        key(globe.child("PRIMEM").text(0)).startsWith("paris")
            ? PARIS
            : globe.child("PRIMEM").number(1);
  }

  static CoordinateSystem of(WktNode root) {
    return new WktTranslation(root).system();
  }

  /** A name without what differs between programs. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("^d_", "")
        .replace("+", "plus")
        .replaceAll("[^a-z0-9]", "");
  }

  private IllegalArgumentException unknown(String what) {
    return new IllegalArgumentException(
        "the coordinate system " + quote(root.text(0)) + " has " + what);
  }

  private CoordinateSystem system() {
    WktNode spheroid = globe.child("DATUM").child("SPHEROID");
    if (!(spheroid.number(1) > 0
        && spheroid.number(2) >= 0
        && degrees > 0
        && Double.isFinite(meridian))) {
      throw unknown("no place on the globe that can be read");
    }
    String name = quote(root.text(0));
    if (root.keyword().equals("GEOGCS")) {
      return new Projection(
          name,
          "+proj=longlat " + datum(spheroid) + (meridian == 0 ? "" : " +pm=" + meridian),
          degrees);
    }
    double metres = root.child("UNIT").number(1);
    if (!(metres > 0)) {
      throw unknown("no unit");
    }
    root.children().stream()
        .filter(each -> each.keyword().equals("PARAMETER"))
        .forEach(each -> add(each, metres));
    StringBuilder parameters =
        new StringBuilder("+proj=" + projection(key(root.child("PROJECTION").text(0))));
    if (meridian != 0) {
      values.merge(values.containsKey("lonc") ? "lonc" : "lon_0", meridian, Double::sum);
    }
    values.forEach(
        (key, value) -> parameters.append(" +").append(key).append('=').append(plain(value)));
    return new Projection(name, parameters + " " + datum(spheroid), metres);
  }

  private String datum(WktNode spheroid) {
    double inverseFlattening = spheroid.number(2);
    double major = spheroid.number(1);
    String own =
        "+a="
            + major
            + " +b="
            + (inverseFlattening == 0 ? major : major - major / inverseFlattening);
    List<String> shift = globe.child("DATUM").child("TOWGS84").values();
    if (!shift.isEmpty() && shift.stream().noneMatch(each -> Double.isNaN(Decimals.parse(each)))) {
      return own + " +towgs84=" + String.join(",", shift);
    }
    return Registry.datum(globe.child("DATUM").text(0)).orElse(own);
  }

  private void add(WktNode parameter, double metres) {
    double value = parameter.number(1);
    if (!Double.isFinite(value)) {
      throw unknown("a parameter that is no number");
    }
    switch (key(parameter.text(0))) {
      case "falseeasting" -> values.put("x_0", value * metres);
      case "falsenorthing" -> values.put("y_0", value * metres);
      case "scalefactor" -> values.put("k_0", value);
      case "centralmeridian", "longitudeofcenter", "longitudeoforigin" ->
          values.put("lon_0", value * degrees);
      case "latitudeoforigin", "latitudeofcenter" -> values.put("lat_0", value * degrees);
      case "standardparallel1" -> values.put("lat_1", value * degrees);
      case "standardparallel2" -> values.put("lat_2", value * degrees);
      case "azimuth" -> values.put("alpha", value * degrees);
      case "rectifiedgridangle" -> values.put("gamma", value * degrees);
      case "xyplanerotation" -> values.put("gamma", value);
      case "pseudostandardparallel1", "xscale", "yscale" -> {}
      default -> throw unknown("the unknown parameter " + quote(parameter.text(0)));
    }
  }

  /** PROJ's name for a projection. It also renames the parameters that this one calls otherwise. */
  private String projection(String name) {
    return switch (name) {
      case "transversemercator", "gausskruger" -> "tmerc";
      case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" -> {
        values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
        yield "lcc";
      }
      case "albers", "albersconicequalarea" -> "aea";
      case "lambertazimuthalequalarea" -> "laea";
      case "doublestereographic", "obliquestereographic" -> "sterea";
      case "cassini", "cassinisoldner" -> "cass";
      case "transversemercatorsouthorientated" -> "tmerc +axis=wsu";
      case "newzealandmapgrid" -> "nzmg";
      case "mercator", "mercator1sp", "mercator2sp" -> rename("lat_1", "lat_ts", "merc");
      case "hotineobliquemercatorazimuthcenter" -> oblique("");
      case "hotineobliquemercatorazimuthnaturalorigin",
          "rectifiedskeworthomorphicnaturalorigin",
          "hotineobliquemercator" ->
          oblique(" +no_uoff");
      case "krovak" -> {
        // Only the form that points east and north is in use in GIS.
        if (!key(root.text(0)).contains("eastnorth")) {
          throw unknown("axes that cannot be converted");
        }
        values.remove("gamma");
        yield "krovak";
      }
      default -> throw unknown("the unknown projection " + quote(root.child("PROJECTION").text(0)));
    };
  }

  private String oblique(String options) {
    if (values.getOrDefault("alpha", 0.0) == 90) {
      values.remove("alpha");
      values.remove("gamma");
      return "somerc";
    }
    values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
    return rename("lon_0", "lonc", "omerc" + options);
  }

  private String rename(String old, String key, String projection) {
    Optional.ofNullable(values.remove(old)).ifPresent(value -> values.put(key, value));
    return projection;
  }
}
