package org.pcenter.distance;

/**
 * The distance from each site to each client. It may be asymmetric and non-metric, and is {@link
 * Double#POSITIVE_INFINITY} where the site cannot reach the client. It is never negative or NaN.
 *
 * <p>Implementations are immutable and safe for several threads. One of your own needs only the
 * three abstract methods.
 */
public interface Distances {
  /** The number of candidate sites. */
  int siteCount();

  /** The number of clients. */
  int clientCount();

  /** The distance from a site to a client, both numbered from 0. */
  double between(int site, int client);

  /** Returns range queries for one thread. The default scans every pair. */
  default Proximity newProximity() {
    return new ScanningProximity(this);
  }

  /** A copy of a full matrix with one row for each site and one column for each client. */
  static Distances ofMatrix(double[][] bySite) {
    return new MatrixDistances(bySite);
  }

  /**
   * A sparse table: entry i says that {@code sites[i]} reaches {@code clients[i]} at {@code
   * distances[i]}. An absent pair is unreachable, and of a repeated pair the shortest counts.
   */
  static Distances ofPairs(
      int siteCount, int clientCount, int[] sites, int[] clients, double[] distances) {
    return new PairDistances(siteCount, clientCount, sites, clients, distances);
  }

  /** Distances between points, computed on demand with a spatial index. */
  static Distances ofPoints(Points sites, Points clients, Metric metric, Rounding rounding) {
    return new PointDistances(sites, clients, metric, rounding);
  }

  /** Shortest paths from the site nodes to the client nodes, computed on demand. */
  static Distances ofNetwork(Graph graph, int[] siteNodes, int[] clientNodes) {
    return new NetworkDistances(graph, siteNodes, clientNodes);
  }
}
