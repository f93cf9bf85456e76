package org.pcenter.distance;

import static com.google.common.base.Preconditions.checkArgument;

/** A full matrix, with one row for each site. */
final class MatrixDistances implements Distances {
  private final double[][] rows;

  MatrixDistances(double[][] bySite) {
    checkArgument(bySite.length > 0, "the matrix has no rows");
    rows = new double[bySite.length][bySite[0].length];
    for (int site = 0; site < rows.length; site++) {
      double[] row = bySite[site];
      checkArgument(row.length == rows[0].length, "row %s differs in length from row 0", site);
      for (int client = 0; client < row.length; client++) {
        checkArgument(row[client] >= 0, "distance [%s][%s] is negative or NaN", site, client);
        rows[site][client] = Math.abs(row[client]); // -0.0 would sort below 0.0
      }
    }
  }

  @Override
  public int siteCount() {
    return rows.length;
  }

  @Override
  public int clientCount() {
    return rows[0].length;
  }

  @Override
  public double between(int site, int client) {
    return rows[site][client];
  }
}
