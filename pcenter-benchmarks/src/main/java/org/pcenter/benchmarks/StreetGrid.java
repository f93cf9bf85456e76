package org.pcenter.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Writes grid.osm, clients.csv and sites.csv into a folder: a million junctions about 100 m apart,
 * with 20,000 clients and 2,000 sites. Every tenth street is a main road, half of their crossings
 * ban a left turn, and a fifth of the other streets are one-way. No node lies idle between two
 * junctions, so this is harder than a real map of as many nodes.
 */
public final class StreetGrid {
  private static final int SIDE = 1000;

  /** The blocks of one way, and those between two main roads. */
  private static final int STRETCH = 10;

  private static final double BLOCK_NORTH = 0.0009;
  private static final double BLOCK_EAST = 0.00127;

  private final SplittableRandom random = new SplittableRandom(1);

  private StreetGrid() {}

  /** The argument is the folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    StreetGrid grid = new StreetGrid();
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(folder.resolve("grid.osm")))) {
      out.println("<osm version='0.6'>");
      grid.nodes(out);
      grid.ways(out, true);
      grid.ways(out, false);
      grid.bans(out);
      out.println("</osm>");
    }
    grid.places(folder.resolve("clients.csv"), "c", 20_000);
    grid.places(folder.resolve("sites.csv"), "s", 2_000);
  }

  private void nodes(PrintWriter out) {
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double north = latitude(y + random.nextDouble(-0.2, 0.2));
        double east = longitude(x + random.nextDouble(-0.2, 0.2));
        out.println("<node id='" + node(x, y) + "' lat='" + north + "' lon='" + east + "'/>");
      }
    }
  }

  private void ways(PrintWriter out, boolean eastward) {
    for (int street = 0; street < SIDE; street++) {
      boolean main = street % STRETCH == 0;
      String kind = !main ? "residential" : street % (5 * STRETCH) == 0 ? "primary" : "tertiary";
      for (int from = 0; from < SIDE; from += STRETCH) {
        out.print("<way id='" + way(eastward, street, from) + "'>");
        for (int at = from; at <= Math.min(from + STRETCH, SIDE - 1); at++) {
          out.print("<nd ref='" + (eastward ? node(at, street) : node(street, at)) + "'/>");
        }
        if (!main && random.nextInt(5) == 0) {
          out.print("<tag k='oneway' v='" + (random.nextBoolean() ? "yes" : "-1") + "'/>");
        }
        out.println("<tag k='highway' v='" + kind + "'/></way>");
      }
    }
  }

  private void bans(PrintWriter out) {
    for (int y = STRETCH; y < SIDE; y += STRETCH) {
      for (int x = STRETCH; x < SIDE; x += STRETCH) {
        if (random.nextBoolean()) {
          out.printf(
              Locale.ROOT,
              "<relation id='%1$d'><member type='way' ref='%2$d' role='from'/>"
                  + "<member type='node' ref='%1$d' role='via'/><member type='way' ref='%3$d' role='to'/>"
                  + "<tag k='type' v='restriction'/><tag k='restriction' v='no_left_turn'/></relation>%n",
              node(x, y),
              way(true, y, x - STRETCH),
              way(false, x, y));
        }
      }
    }
  }

  private void places(Path file, String prefix, int count) throws IOException {
    StringBuilder table = new StringBuilder("id,lat,lon\n");
    for (int i = 1; i <= count; i++) {
      table.append(prefix).append(i).append(',').append(latitude(random.nextDouble(SIDE - 1)));
      table.append(',').append(longitude(random.nextDouble(SIDE - 1))).append('\n');
    }
    Files.writeString(file, table);
  }

  private static int node(int x, int y) {
    return 1 + y * SIDE + x;
  }

  private static int way(boolean eastward, int street, int from) {
    return (eastward ? 0 : SIDE * SIDE) + node(from, street);
  }

  private static double latitude(double y) {
    return Math.round((45 + y * BLOCK_NORTH) * 1e7) / 1e7;
  }

  private static double longitude(double x) {
    return Math.round((8 + x * BLOCK_EAST) * 1e7) / 1e7;
  }
}
