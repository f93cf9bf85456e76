package org.pcenter.distance;

/**
 * Range queries on one {@link Distances}, for one thread. Every distance equals that of {@link
 * Distances#between}, and an unreachable pair is never reported.
 */
public interface Proximity {
  /** Receives the answer to a range query, in no particular order. */
  @FunctionalInterface
  interface Visitor {
    /** Takes one site or client and its distance. */
    void visit(int index, double distance);
  }

  /** Receives the open sites that are nearest to the clients. */
  @FunctionalInterface
  interface PairVisitor {
    /** Takes one pair and its distance. */
    void visit(int site, int client, double distance);
  }

  /** One distance. It is fast, even on a network, while successive calls share the site. */
  double fromSite(int site, int client);

  /**
   * The same distance, for successive calls that share the client. One above the limit may come
   * back as infinite.
   */
  default double toClient(int site, int client, double limit) {
    return fromSite(site, client);
  }

  /** Visits every client that the site reaches within the limit. */
  void clientsWithin(int site, double limit, Visitor visitor);

  /** Visits every site that reaches the client within the limit. */
  void sitesWithin(int client, double limit, Visitor visitor);

  /**
   * Visits, for every client, at least its {@code count} nearest among the given sites. No pair
   * comes twice.
   */
  default void nearest(int[] sites, int count, PairVisitor visitor) {
    for (int site : sites) {
      clientsWithin(
          site, Double.MAX_VALUE, (client, distance) -> visitor.visit(site, client, distance));
    }
  }
}
