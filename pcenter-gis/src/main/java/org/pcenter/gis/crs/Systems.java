package org.pcenter.gis.crs;

import static org.pcenter.text.Phrases.quote;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.geo.CoordinateSystem;

/** Finds the coordinate system of a code, a URN or well-known text. */
public final class Systems {
  private static final Pattern CODE = Pattern.compile("(?i)(?:.*(?:EPSG|ESRI).*\\D)?(\\d{1,7})");

  /** Web Mercator's codes from before it had 3857. */
  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");

  private Systems() {}

  /** Whether a code is in the tables. */
  public static boolean knows(String code) {
    Matcher matcher = CODE.matcher(code);
    return matcher.matches() && Registry.definition(matcher.group(1)).isPresent();
  }

  /**
   * The system of a definition.
   *
   * @throws IllegalArgumentException if it is unknown, or cannot be converted
   */
  public static CoordinateSystem parse(String definition) {
    String text = definition.strip();
    if (text.endsWith("]")) {
      return ofText(WktNode.parse(text));
    }
    if (text.matches("(?i).*CRS:?84|WGS ?84")) {
      return parse(CoordinateSystem.WGS84);
    }
    Matcher code = CODE.matcher(text);
    return (code.matches() ? ofCode(code.group(1)) : Optional.<CoordinateSystem>empty())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the coordinate system " + quote(text) + " is unknown"));
  }

  private static Optional<CoordinateSystem> ofCode(String given) {
    String code = WEB_MERCATOR.contains(given) ? "3857" : given;
    return Registry.definition(code)
        .map(
            parameters ->
                Projection.of((code.length() > 5 ? "ESRI:" : "EPSG:") + code, parameters));
  }

  private static CoordinateSystem ofText(WktNode root) {
    // A system with heights is a flat one and a vertical one together.
    WktNode flat =
        root.keyword().startsWith("COMP") && !root.children().isEmpty()
            ? root.children().get(0)
            : root;
    boolean web =
        WktTranslation.key(flat.text(0) + flat.child("PROJECTION").text(0))
            .matches(".*(auxiliarysphere|pseudomercator|popularvisuali|webmercator|googlemaps).*");
    return ofCode(web ? "3857" : flat.code()).orElseGet(() -> WktTranslation.of(flat));
  }
}
