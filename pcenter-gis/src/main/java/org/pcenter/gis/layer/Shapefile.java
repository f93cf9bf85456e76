package org.pcenter.gis.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pcenter.geo.Position;
import org.pcenter.table.Features;
import org.pcenter.table.Rows;
import org.pcenter.table.Table;
import org.pcenter.text.Source;

/** A shapefile, after Esri's technical description of 1998. Its index is not needed. */
public final class Shapefile {
  private static final int HEADER = 100;
  private static final int FILE_CODE = 9994;
  private static final int BOX = 32;
  private static final int LONGEST_TEXT = 1 << 16;

  /** The files of one shapefile. */
  public interface Parts {
    /** The file with an extension, if there is one. */
    Optional<InputStream> open(String extension) throws IOException;
  }

  private Shapefile() {}

  /** Reads the shapes with their attributes; or the attributes alone, if that is all there is. */
  public static Rows read(Parts parts, Source source, Table.Hints hints) throws IOException {
    source.countIn("feature");
    Features features = new Features(source);
    try (InputStream shapes = parts.open("shp").orElse(null);
        InputStream table =
            parts
                .open("dbf")
                .orElseThrow(
                    () ->
                        source.error(
                            "the shapefile's .dbf, which has its names and numbers, is missing; keep its files together, or give a zip of them"))) {
      Dbf attributes = new Dbf(table, features, source.encoding().orElse(null), text(parts, "cpg"));
      long left = shapes == null ? 0 : readHeader(shapes);
      for (long number = 1; number <= attributes.size(); number++) {
        if (shapes != null) {
          if (left <= 0) {
            throw new IOException("its .dbf has more rows than it has shapes");
          }
          left -= readShape(shapes, left, features);
        }
        if (attributes.readRow()) {
          features.end(number);
        } else {
          features.discard();
        }
      }
      if (left > 0) {
        throw new IOException("it has more shapes than its .dbf has rows");
      }
      if (attributes.guessedEncoding()) {
        hints
            .warn()
            .accept(
                source.name()
                    + " names no encoding and was read as Windows-1252; if names look wrong, give --encoding");
      }
      return features.finish(shapes == null ? "dBASE" : "shapefile", text(parts, "prj"));
    }
  }

  private static String text(Parts parts, String extension) throws IOException {
    try (InputStream in = parts.open(extension).orElseGet(InputStream::nullInputStream)) {
      return new String(in.readNBytes(LONGEST_TEXT), UTF_8).replace("\ufeff", "").strip();
    }
  }

  /** Returns the number of bytes after the header. */
  private static long readHeader(InputStream in) throws IOException {
    ByteBuffer header = Dbf.take(in, HEADER).order(ByteOrder.BIG_ENDIAN);
    if (header.getInt(0) != FILE_CODE) {
      throw new IOException("it does not start as a shapefile does");
    }
    return 2 * Integer.toUnsignedLong(header.getInt(24)) - HEADER;
  }

  /** Returns the number of bytes that it read. */
  private static long readShape(InputStream in, long left, Features features) throws IOException {
    long length = 2L * Dbf.take(in, 8).order(ByteOrder.BIG_ENDIAN).getInt(4);
    if (length < 4 || length > Math.min(left - 8, Integer.MAX_VALUE / 2)) {
      throw new IOException("a shape has an impossible length");
    }
    ByteBuffer shape = Dbf.take(in, (int) length);
    try {
      features.place(() -> position(shape));
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("a shape is shorter than it says", e);
    }
    return length + 8;
  }

  /** The types from 11 and from 21 add heights and measures after the same start. */
  private static Position position(ByteBuffer shape) {
    return switch (shape.getInt(0)) {
      case 0 -> Position.UNKNOWN;
      case 1, 11, 21 -> point(shape, 4);
      case 8, 18, 28 -> {
        if (shape.getInt(4 + BOX) > 1) {
          throw Centroids.notAPlace("MultiPoint");
        }
        yield shape.getInt(4 + BOX) == 1 ? point(shape, 8 + BOX) : Position.UNKNOWN;
      }
      case 5, 15, 25 -> Centroids.ofRings(rings(shape));
      case 3, 13, 23 -> throw Centroids.notAPlace("LineString");
      default -> throw Centroids.notAPlace("shape of type " + shape.getInt(0));
    };
  }

  private static Position point(ByteBuffer shape, int at) {
    // The format's "no data" is any number below this.
    return shape.getDouble(at) < -1e38
        ? Position.UNKNOWN
        : new Position(shape.getDouble(at), shape.getDouble(at + 8));
  }

  private static List<double[]> rings(ByteBuffer shape) {
    int parts = Objects.checkIndex(shape.getInt(4 + BOX), shape.limit() / 4);
    int points = Objects.checkIndex(shape.getInt(8 + BOX), shape.limit() / 16);
    int starts = 12 + BOX;
    List<double[]> rings = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int first = shape.getInt(starts + 4 * part);
      int end = part + 1 < parts ? shape.getInt(starts + 4 * part + 4) : points;
      Objects.checkFromToIndex(first, end, points);
      double[] ring = new double[2 * (end - first)];
      Arrays.setAll(ring, i -> shape.getDouble(starts + 4 * parts + 16 * first + 8 * i));
      rings.add(ring);
    }
    return rings;
  }
}
