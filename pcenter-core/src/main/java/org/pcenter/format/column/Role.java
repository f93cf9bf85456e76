package org.pcenter.format.column;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pcenter.table.Headings;

/** What a column is for, and the names that tools and people give such a column. */
public enum Role {
  ID(
      "id",
      "(site|client|node|point|place|location|facility|customer|store|station|stop|unique|geo)id|identifier|node|osmid"),
  NAME(
      "name|names|nome|nombre|nom|naam|namn|navn|nazwa",
      "(site|client|node|point|place|location|facility|customer|store|station|stop|city|town)name|label",
      "(site|client|place|location|facility|customer|store|station|depot|town|village|node)s?|city|title"),
  /** A number that a GIS gave each feature. */
  SERIAL("objectid", "fid|oid|gid|ogcfid"),
  LATITUDE(
      "geometrylatitude",
      "lat|latitude|latitud|latitudine|breite|breitengrad|enlem",
      ".*latitude.*|intptlat\\d*|(.* )?lat( .*)?|lat(dd|deg|wgs84)"),
  LONGITUDE(
      "geometrylongitude",
      "lon|lng|long|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad|boylam",
      ".*longitude.*|intptlong?\\d*|(.* )?(lon|lng|long)( .*)?|long?(dd|deg|wgs84)"),
  X(
      "geometryx",
      "x",
      "x(co?ord.*|koord.*|pos.*)|(point|coord.*|pos|utm|centroid)x|eastings?|rechtswert",
      ".* x|x .*|.*easting.*"),
  Y(
      "geometryy",
      "y",
      "y(co?ord.*|koord.*|pos.*)|(point|coord.*|pos|utm|centroid)y|northings?|hochwert",
      ".* y|y .*|.*northing.*"),
  WKT("wkt|wktgeom|geometry|geom|thegeom"),
  FROM(
      "originoid|inputid|infid",
      "(from|origin|orig|source|src|start)(node)?(id|index)",
      "(from|origin|orig|source|src|start)(node)?|u|tail|node1",
      "(from|origin|source)(name|zone|code|place|city|stopid)"),
  TO(
      "destinationoid|targetid|nearfid",
      "(to|destination|dest|target|dst|end)(node)?(id|index)",
      "(to|destination|dest|target|dst|end)(node)?|v|head|node2",
      "(to|destination|target)(name|zone|code|place|city|stopid)"),
  SITE("(site|facility|depot|store|station)(id)?"),
  CLIENT("(client|customer|demandpoint)(id)?"),
  COST(
      "(.* )?(cost|dist|distance|time|duration|length|minutes|min|mins|seconds|sec|hours|km|kilomet(er|re)s"
          + "|met(er|re)s|miles|impedance|weight)s?( .*)?|(total)?(travel|drive|walk)time.*"
          + "|total(cost|time|distance|length|minutes|miles|kilometers|other)|shapelength"),
  ONE_WAY("directed|oneway|isoneway"),
  DEMAND("demands?"),
  CAPACITY("capacity|capacities");

  /** From the surest to the loosest. Each is tried on a name's words, run together and spaced. */
  private final ImmutableList<Pattern> tiers;

  Role(String... tiers) {
    this.tiers =
        Arrays.stream(tiers).map(Pattern::compile).collect(ImmutableList.toImmutableList());
  }

  /** The columns that match the surest tier that any column does. */
  List<Integer> in(Heading[] header) {
    for (Pattern tier : tiers) {
      List<Integer> found = new ArrayList<>();
      for (int i = 0; i < header.length; i++) {
        if (tier.matcher(header[i].key).matches() || tier.matcher(header[i].words).matches()) {
          found.add(i);
        }
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Whether a name alone has this role. */
  public boolean fits(String name) {
    return !in(Heading.of(List.of(name))).isEmpty();
  }

  /** A column's name, prepared for matching. */
  record Heading(String key, String words) {
    private static final int LONGEST = 100;

    static Heading[] of(List<String> names) {
      return names.stream()
          .map(name -> name.length() > LONGEST ? "" : name)
          .map(name -> new Heading(Headings.key(name), String.join(" ", Headings.words(name))))
          .toArray(Heading[]::new);
    }
  }
}
