package org.pcenter.text;

/** The limits on input. Each is far above real use, and docs/formats.md lists them. */
public final class Limits {
  /** The bytes of one file, after unpacking. */
  public static final long BYTES = 8L << 30;

  /** The bytes of a workbook or another zip archive, after unpacking. */
  public static final long ARCHIVE_BYTES = 2L << 30;

  /** The clients, the sites or the nodes. */
  private static final int PLACES = 20_000_000;

  /** The edges, the pairs, or the cells of a matrix. */
  public static final int ENTRIES = 500_000_000;

  /** The characters of one row of a table, or of one JSON string. */
  public static final int LINE = 16_000_000;

  /** The columns of a table. */
  public static final int COLUMNS = 1_000_000;

  /** The properties of the features of a layer. */
  public static final int PROPERTIES = 1000;

  /** The depth of JSON, of XML, and of a geometry. */
  public static final int NESTING = 64;

  /** The size of a coordinate, a distance or an amount. */
  public static final double MAGNITUDE = 1e100;

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private Limits() {}

  /** Refuses more places than the limit, or than the heap can hold. */
  public static void places(Source source, long line, long size) {
    check(source, line, size, "places", PLACES, 64);
  }

  /** Refuses more edges or pairs than the limit, or than the heap can hold. */
  public static void links(Source source, long line, long size) {
    check(source, line, size, "edges or pairs", ENTRIES, 48);
  }

  /** Refuses more cells of a matrix than the limit, or than the heap can hold. */
  public static void cells(Source source, long line, long size) {
    check(source, line, size, "distances", ENTRIES, 16);
  }

  private static void check(
      Source source, long line, long size, String what, int limit, int bytesEach) {
    if (size > limit) {
      throw source.error(
          line, size + " " + what + " are above the limit of " + limit + "; check the file's size");
    }
    if (size * bytesEach > HEAP) {
      throw source.error(line, size + " " + what + " do not fit in " + heapAdvice());
    }
  }

  /** The end of a message that says the heap is too small. */
  public static String heapAdvice() {
    long megabytes = HEAP >> 20;
    return "the memory limit of "
        + megabytes
        + " MB; give Java a larger heap, as in JAVA_OPTS=-Xmx"
        + (megabytes / 256 + 1)
        + "g";
  }
}
