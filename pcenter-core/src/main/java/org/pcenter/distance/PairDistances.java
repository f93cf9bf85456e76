package org.pcenter.distance;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Objects;

/** A sparse table, held once by site and once by client: 24 bytes a pair. */
final class PairDistances implements Distances, Proximity {
  private final Rows bySite;
  private final Rows byClient;

  PairDistances(int siteCount, int clientCount, int[] sites, int[] clients, double[] distances) {
    checkArgument(
        sites.length == clients.length && sites.length == distances.length,
        "sites, clients and distances differ in length");
    Rows unsorted = new Rows(clientCount, clients, sites.length);
    for (int i = 0; i < sites.length; i++) {
      checkArgument(distances[i] >= 0, "distance %s is negative or NaN", i);
      Objects.checkIndex(sites[i], siteCount);
      if (distances[i] != Double.POSITIVE_INFINITY) {
        unsorted.add(clients[i], sites[i], Math.abs(distances[i]));
      }
    }
    bySite = unsorted.transposeInto(new Rows(siteCount, sites, sites.length));
    byClient = bySite.transposeInto(unsorted.cleared());
  }

  @Override
  public int siteCount() {
    return bySite.start.length;
  }

  @Override
  public int clientCount() {
    return byClient.start.length;
  }

  @Override
  public double between(int site, int client) {
    int at = Arrays.binarySearch(bySite.column, bySite.start[site], bySite.end[site], client);
    return at < 0 ? Double.POSITIVE_INFINITY : bySite.value[at];
  }

  @Override
  public Proximity newProximity() {
    return this;
  }

  @Override
  public double fromSite(int site, int client) {
    return between(site, client);
  }

  @Override
  public void clientsWithin(int site, double limit, Visitor visitor) {
    bySite.visit(site, limit, visitor);
  }

  @Override
  public void sitesWithin(int client, double limit, Visitor visitor) {
    byClient.visit(client, limit, visitor);
  }

  /** Compressed rows. Filling them from their transpose leaves each one sorted by column. */
  private static final class Rows {
    final int[] start;
    final int[] end;
    final int[] column;
    final double[] value;

    Rows(int count, int[] rowOfEntry, int entries) {
      start = new int[count];
      for (int row : rowOfEntry) {
        start[row]++;
      }
      for (int row = 0, offset = 0; row < count; row++) {
        int size = start[row];
        start[row] = offset;
        offset += size;
      }
      end = start.clone();
      column = new int[entries];
      value = new double[entries];
    }

    void add(int row, int toColumn, double distance) {
      int at = end[row];
      if (at > start[row] && column[at - 1] == toColumn) {
        value[at - 1] = Math.min(value[at - 1], distance);
      } else {
        column[at] = toColumn;
        value[at] = distance;
        end[row]++;
      }
    }

    Rows cleared() {
      System.arraycopy(start, 0, end, 0, start.length);
      return this;
    }

    Rows transposeInto(Rows empty) {
      for (int row = 0; row < start.length; row++) {
        for (int at = start[row]; at < end[row]; at++) {
          empty.add(column[at], row, value[at]);
        }
      }
      return empty;
    }

    void visit(int row, double limit, Visitor visitor) {
      for (int at = start[row]; at < end[row]; at++) {
        if (value[at] <= limit) {
          visitor.visit(column[at], value[at]);
        }
      }
    }
  }
}
