package org.pcenter.format.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pcenter.distance.Metric;
import org.pcenter.distance.Points;
import org.pcenter.distance.Rounding;
import org.pcenter.format.column.Columns;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Metrics;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;

/**
 * A table of points, which are the clients, and also the sites unless those have their own file.
 */
public final class PointsFormat {
  private PointsFormat() {}

  public static Draft read(Columns columns, Reading reading) {
    boolean separate = reading.has(Flag.SITES);
    Set<Amount> wanted = separate ? Amount.OF_CLIENTS : Amount.ALL;
    PlaceTable table = new PlaceTable(columns, null, wanted, null, reading);
    Side clients = table.ownSide(wanted);
    Points points = clients.places().points().orElseThrow();
    Side sites = clients;
    List<String> phrases = new ArrayList<>(List.of(table.describe()));
    if (separate) {
      PlaceTable siteTable = PlaceTable.read(Flag.SITES, Amount.OF_SITES, null, reading);
      sites = siteTable.ownSide(Amount.OF_SITES);
      if (sites.places().points().orElseThrow().isGeographic() != points.isGeographic()) {
        throw siteTable
            .source()
            .error(
                "one of this file and "
                    + table.source().name()
                    + " has latitude and longitude, and the other x and y;"
                    + " give --distance haversine if both are degrees, or else use one system for both");
      }
      phrases.add("sites from " + siteTable.source().name() + " (" + siteTable.describe() + ")");
    }
    if (!points.isGeographic() && !reading.has(Flag.DISTANCE) && lookLikeDegrees(points)) {
      reading.warn(
          "x and y could be longitude and latitude; if they are, give --distance haversine");
    }
    Metric usual = points.isGeographic() ? Metric.HAVERSINE : Metric.EUCLIDEAN;
    Draft draft =
        Metrics.draft(columns.format("points"), sites, clients, usual, Rounding.NONE, reading);
    draft.phrases.addAll(0, phrases);
    return draft;
  }

  /** Degrees have decimals, and unlike a made-up plane they keep away from its origin. */
  private static boolean lookLikeDegrees(Points points) {
    boolean decimals = false;
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      if (Math.abs(points.x(i)) > 180 || Math.abs(points.y(i)) > 90) {
        return false;
      }
      decimals |= points.y(i) != Math.rint(points.y(i));
      nearest = Math.min(nearest, Math.abs(points.x(i)) + Math.abs(points.y(i)));
    }
    return decimals && nearest > 10;
  }
}
