package org.pcenter.osm;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.reader.osm.WaySegmentParser;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Fills a graph from a map with GraphHopper's reader, and reports how far that has come. */
final class MapImport extends OSMReader {
  private static final int WAYS_PER_REPORT = 1024;
  private static final int CURVE_LEVEL = 15;

  /** Degrees round the map's bounds, since the index cannot divide bounds that have no area. */
  private static final double MARGIN = 0.001;

  private final BaseGraph graph;
  private final Encoding encoding;
  private final MapFile map;
  private final Consumer<String> progress;

  /** The reader passes over the ways twice: it lists their nodes, and then builds the edges. */
  private long waysSeen;

  private long roadsAccepted;
  private long roadsBuilt;

  MapImport(BaseGraph graph, Encoding encoding, MapFile map, Consumer<String> progress) {
    super(graph, encoding.parsers(), new OSMReaderConfig().setParseWayNames(false));
    this.graph = graph;
    this.encoding = encoding;
    this.map = map;
    this.progress = stage -> progress.accept("Importing " + map.name() + ": " + stage);
  }

  void run() {
    progress.accept("finding the roads");
    try {
      read();
    } catch (IOException | RuntimeException e) {
      Cancellation.check();
      throw map.explain(e);
    }
    // The reader takes an interrupt for the end of the file.
    Cancellation.check();
    progress.accept("connecting the roads");
    BBox bounds = graph.getBounds();
    bounds.update(bounds.minLat - MARGIN, bounds.minLon - MARGIN);
    bounds.update(bounds.maxLat + MARGIN, bounds.maxLon + MARGIN);
    sortNodes(bounds);
    Connectivity.mark(graph, encoding);
    if (!takesPlaces()) {
      throw map.noRoads();
    }
  }

  private boolean takesPlaces() {
    for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
      if (encoding.takesPlaces(edge)) {
        return true;
      }
    }
    return false;
  }

  private void read() throws IOException {
    if (map.isReadAsItIs()) {
      setFile(map.path().toFile()).readGraph();
      return;
    }
    Path copy = Files.createTempFile("pcenter", ".osm");
    try {
      map.copyFromRoot(copy);
      setFile(copy.toFile()).readGraph();
    } finally {
      Files.delete(copy);
    }
  }

  @Override
  protected boolean acceptWay(ReaderWay way) {
    if (++waysSeen % WAYS_PER_REPORT == 0) {
      Cancellation.check();
      long roads = roadsAccepted - roadsBuilt;
      progress.accept(
          roadsBuilt == 0 ? roads + " roads found" : 100 * roadsBuilt / roads + "% of the roads");
    }
    boolean accepted = super.acceptWay(way);
    roadsAccepted += accepted ? 1 : 0;
    return accepted;
  }

  @Override
  protected void preprocessWay(
      ReaderWay way,
      WaySegmentParser.CoordinateSupplier coordinates,
      WaySegmentParser.NodeTagSupplier nodeTags) {
    roadsBuilt++;
    super.preprocessWay(way, coordinates, nodeTags);
  }

  /** Numbers the nodes along a Hilbert curve, so that a search finds neighbours near in memory. */
  private void sortNodes(BBox bounds) {
    NodeAccess nodes = graph.getNodeAccess();
    double scale =
        HilbertCode.maxOrdinate(CURVE_LEVEL)
            / Math.max(bounds.maxLon - bounds.minLon, bounds.maxLat - bounds.minLat);
    long[] order = new long[graph.getNodes()];
    for (int node = 0; node < order.length; node++) {
      int x = (int) (scale * (nodes.getLon(node) - bounds.minLon));
      int y = (int) (scale * (nodes.getLat(node) - bounds.minLat));
      order[node] = (long) HilbertCode.encode(CURVE_LEVEL, x, y) << 32 | node;
    }
    Arrays.sort(order);
    int[] rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[(int) order[i]] = i;
    }
    graph.relabelNodes(node -> rank[node]);
  }
}
