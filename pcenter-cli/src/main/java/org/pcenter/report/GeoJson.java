package org.pcenter.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.pcenter.distance.Points;
import org.pcenter.model.InputException;
import org.pcenter.model.Instance;
import org.pcenter.model.Places;
import org.pcenter.solve.Result;

/**
 * Writes plans as one RFC 7946 feature collection: a point for each open site and each client, and
 * a line for each assignment. A place without a position has a null geometry.
 */
public final class GeoJson {
  private final JsonGenerator json;
  private final Report report;
  private final MapPositions positions;
  private int planNumber;

  private GeoJson(JsonGenerator json, Report report) {
    this.json = json;
    this.report = report;
    positions = MapPositions.given(report.instance());
  }

  /**
   * Checks, before any search, that the input can be written.
   *
   * @throws InputException if it has no longitudes and latitudes, the only positions of RFC 7946
   */
  public static void check(Instance instance) {
    MapPositions positions = MapPositions.given(instance);
    if (positions.isEmpty()) {
      throw new InputException(
          "GeoJSON needs longitudes and latitudes, and this input has no coordinates; add them"
              + " with --clients and --sites, or write .html for a schematic map");
    }
    if (!positions.isGeographic()) {
      throw new InputException(
          "GeoJSON needs longitudes and latitudes, and this input has planar x and y; write .html"
              + " for a map, or .csv to join to your own layer by id");
    }
    checkLatitudes(instance.sites(), positions.sites());
    checkLatitudes(instance.clients(), positions.clients());
  }

  private static void checkLatitudes(Places places, Points points) {
    for (int place = 0; place < places.size(); place++) {
      if (Math.abs(points.y(place)) > 90) {
        throw new InputException(
            "GeoJSON needs latitudes from -90 to 90, and that of '"
                + places.id(place)
                + "' is "
                + points.y(place));
      }
    }
  }

  /** Writes every plan of the report, and leaves the writer open. */
  public static void write(Report report, Writer out) throws IOException {
    check(report.instance());
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      GeoJson features = new GeoJson(json, report);
      for (List<Result> series : report.series()) {
        for (Result result : series) {
          features.planNumber++;
          features.plan(result);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Lines come first and sites last, so that a viewer draws the sites on top. */
  private void plan(Result result) throws IOException {
    for (Result.Part link : result.parts()) {
      if (link.site().isPresent()) {
        line(result, "assignment", link, link.site().get(), link.distance());
      }
      if (link.backupSite().isPresent()) {
        line(result, "backup", link, link.backupSite().get(), link.backupDistance());
      }
    }
    List<Result.Assignment> assignments = result.assignments();
    for (int client = 0; client < assignments.size(); client++) {
      client(result, client, assignments.get(client));
    }
    for (Result.OpenSite site : result.sites()) {
      site(result, site);
    }
  }

  private void site(Result result, Result.OpenSite site) throws IOException {
    Places sites = result.instance().sites();
    int index = sites.indexOf(site.id());
    startFeature(result, "site");
    json.writeStringField("site", site.id());
    json.writeStringField("name", sites.label(index));
    json.writeNumberField("clients", site.clients());
    number("load", site.load());
    number("capacity", report.instance().capacity(index));
    number("radius", site.radius());
    json.writeBooleanField("fixed", site.fixed());
    endWithPoint(positions.sites(), index);
  }

  private void client(Result result, int client, Result.Assignment link) throws IOException {
    Instance instance = result.instance();
    startFeature(result, "client");
    json.writeStringField("client", link.client());
    json.writeStringField("name", instance.clients().label(client));
    json.writeStringField("site", link.site().orElse(null));
    number("distance", link.distance());
    number("demand", instance.demand(client));
    if (instance.isWeighted()) {
      number("weight", instance.weight(client));
    }
    if (instance.backup() > 1) {
      json.writeStringField("backupSite", link.backupSite().orElse(null));
      number("backupDistance", link.backupDistance());
    }
    json.writeBooleanField("critical", link.client().equals(result.criticalClient().orElse(null)));
    endWithPoint(positions.clients(), client);
  }

  private void line(Result result, String kind, Result.Part link, String siteId, double distance)
      throws IOException {
    int client = result.instance().clients().indexOf(link.client());
    int site = result.instance().sites().indexOf(siteId);
    startFeature(result, kind);
    json.writeStringField("client", result.instance().clients().id(client));
    json.writeStringField("site", siteId);
    number("distance", distance);
    if (result.instance().splitsDemand()) {
      number("amount", link.amount());
    }
    startGeometry();
    Points from = positions.sites();
    Points to = positions.clients();
    if (MapPositions.isKnown(from, site) && MapPositions.isKnown(to, client)) {
      lineGeometry(longitude(from, site), from.y(site), longitude(to, client), to.y(client));
    } else {
      json.writeNull();
    }
    json.writeEndObject();
  }

  /** A line goes the short way round, cut in two where that crosses the antimeridian. */
  private void lineGeometry(double x1, double y1, double x2, double y2) throws IOException {
    // An end on the antimeridian itself is written on the side of the other end.
    double start = Math.abs(x1) == 180 ? Math.copySign(180, x2) : x1;
    double end = Math.abs(x2) == 180 ? Math.copySign(180, start) : x2;
    boolean crosses = Math.abs(end - start) > 180;
    json.writeStartObject();
    json.writeStringField("type", crosses ? "MultiLineString" : "LineString");
    json.writeFieldName("coordinates");
    if (crosses) {
      double edge = Math.copySign(180, start);
      double latitude = y1 + (y2 - y1) * (edge - start) / (end + 2 * edge - start);
      json.writeStartArray();
      segment(start, y1, edge, latitude);
      segment(-edge, latitude, end, y2);
      json.writeEndArray();
    } else {
      segment(start, y1, end, y2);
    }
    json.writeEndObject();
  }

  private void segment(double x1, double y1, double x2, double y2) throws IOException {
    json.writeStartArray();
    json.writeArray(new double[] {x1, y1}, 0, 2);
    json.writeArray(new double[] {x2, y2}, 0, 2);
    json.writeEndArray();
  }

  private void startFeature(Result result, String kind) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
    if (report.isComparison()) {
      json.writeStringField(
          "plan", result.instance().isCapacitated() ? "capacitated" : "uncapacitated");
    }
    if (report.kind() == Report.Kind.SWEEP) {
      json.writeNumberField("p", result.p());
    }
    if (report.kind() == Report.Kind.TRADEOFF) {
      json.writeNumberField("plan", planNumber);
    }
  }

  private void startGeometry() throws IOException {
    json.writeEndObject();
    json.writeFieldName("geometry");
  }

  private void endWithPoint(Points points, int place) throws IOException {
    startGeometry();
    if (MapPositions.isKnown(points, place)) {
      json.writeStartObject();
      json.writeStringField("type", "Point");
      json.writeFieldName("coordinates");
      json.writeArray(new double[] {longitude(points, place), points.y(place)}, 0, 2);
      json.writeEndObject();
    } else {
      json.writeNull();
    }
    json.writeEndObject();
  }

  /** Some files count longitudes from 0 to 360. */
  private static double longitude(Points points, int place) {
    return Math.IEEEremainder(points.x(place), 360);
  }

  private void number(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }
}
