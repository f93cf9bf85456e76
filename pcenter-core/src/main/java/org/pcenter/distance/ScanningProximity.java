package org.pcenter.distance;

/** Answers range queries by looking at a whole row or column. */
record ScanningProximity(Distances distances) implements Proximity {
  @Override
  public double fromSite(int site, int client) {
    return distances.between(site, client);
  }

  @Override
  public void clientsWithin(int site, double limit, Visitor visitor) {
    double finite = Math.min(limit, Double.MAX_VALUE);
    for (int client = 0, count = distances.clientCount(); client < count; client++) {
      double distance = distances.between(site, client);
      if (distance <= finite) {
        visitor.visit(client, distance);
      }
    }
  }

  @Override
  public void sitesWithin(int client, double limit, Visitor visitor) {
    double finite = Math.min(limit, Double.MAX_VALUE);
    for (int site = 0, count = distances.siteCount(); site < count; site++) {
      double distance = distances.between(site, client);
      if (distance <= finite) {
        visitor.visit(site, distance);
      }
    }
  }
}
