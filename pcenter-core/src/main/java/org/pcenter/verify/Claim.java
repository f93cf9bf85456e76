package org.pcenter.verify;

/**
 * A plan, and the figures that are given with it. It lists <i>parts</i>: one for each client, or
 * several where a client's demand is split. A figure that is NaN, or a number that is -1, is not
 * claimed and so not checked.
 */
public interface Claim {
  /** What is claimed of one open site. */
  record SiteTotals(double clients, double load, double radius) {
    /** Nothing. */
    public static final SiteTotals NONE = new SiteTotals(Double.NaN, Double.NaN, Double.NaN);
  }

  int[] open();

  /** The number of parts. */
  int size();

  int client(int part);

  /** The site that takes a part, or -1 if it goes unserved. */
  int site(int part);

  double radius();

  /** The demand in a part. Where it is not claimed, the part is its whole client. */
  default double amount(int part) {
    return Double.NaN;
  }

  default double distance(int part) {
    return Double.NaN;
  }

  /** With backup k, a served client's sites by nearness, from rank 0 to k - 1. */
  default int nearSite(int client, int rank) {
    return -1;
  }

  /** The distance from the last of those. */
  default double backupDistance(int client) {
    return Double.NaN;
  }

  default int criticalClient() {
    return -1;
  }

  default double meanDistance() {
    return Double.NaN;
  }

  default double servedDemand() {
    return Double.NaN;
  }

  default double totalDistance() {
    return Double.NaN;
  }

  default SiteTotals totalsOf(int site) {
    return SiteTotals.NONE;
  }

  /** Whole clients, each with its site or -1, and no figure but the radius. */
  static Claim of(int[] open, int[] siteOf, double radius) {
    return new Claim() {
      @Override
      public int[] open() {
        return open;
      }

      @Override
      public int size() {
        return siteOf.length;
      }

      @Override
      public int client(int part) {
        return part;
      }

      @Override
      public int site(int part) {
        return siteOf[part];
      }

      @Override
      public double radius() {
        return radius;
      }
    };
  }
}
