package org.pcenter.proof;

import java.util.Arrays;

/**
 * One covering question: can at most {@link #budget} of these sites give every client, but for
 * {@link #outliers} of them, as many covering sites as it needs?
 *
 * <p>Sites and clients are numbered from 0 within the question. Its arrays are shared, and nobody
 * modifies them.
 */
public final class Cover {
  private final int[] siteIds;
  private final int[] clientIds;
  private final int[][] sitesOf;
  private final int[][] clientsOf;
  private final int[] need;
  private final int[] forced;
  private final int budget;
  private final int outliers;
  private final long size;
  private final boolean plain;

  /**
   * Makes a question.
   *
   * @param siteIds the problem's number for each site
   * @param clientIds the problem's number for each client
   * @param sitesOf the sites that cover each client
   * @param need how many of them each client needs open, at least 1
   * @param forced the problem's sites that are open already, outside the question and its budget
   * @param budget how many sites may open; negative when the forced ones are too many
   * @param outliers how many clients may fall short
   */
  public Cover(
      int[] siteIds,
      int[] clientIds,
      int[][] sitesOf,
      int[] need,
      int[] forced,
      int budget,
      int outliers) {
    this.siteIds = siteIds;
    this.clientIds = clientIds;
    this.sitesOf = sitesOf;
    this.need = need;
    this.forced = forced;
    this.budget = budget;
    this.outliers = outliers;
    clientsOf = transpose(sitesOf, siteIds.length);
    long pairs = 0;
    boolean single = true;
    for (int client = 0; client < sitesOf.length; client++) {
      pairs += sitesOf[client].length;
      single &= need[client] == 1;
    }
    size = pairs;
    plain = single;
  }

  /** For each column, the rows that list it, in rising order. */
  public static int[][] transpose(int[][] rows, int columnCount) {
    int[] filled = new int[columnCount];
    for (int[] row : rows) {
      for (int column : row) {
        filled[column]++;
      }
    }
    int[][] columns = new int[columnCount][];
    for (int column = 0; column < columnCount; column++) {
      columns[column] = new int[filled[column]];
    }
    for (int row = rows.length - 1; row >= 0; row--) {
      for (int column : rows[row]) {
        columns[column][--filled[column]] = row;
      }
    }
    return columns;
  }

  public int siteCount() {
    return siteIds.length;
  }

  public int clientCount() {
    return clientIds.length;
  }

  public int[] siteIds() {
    return siteIds;
  }

  public int[] clientIds() {
    return clientIds;
  }

  public int[][] sitesOf() {
    return sitesOf;
  }

  public int[][] clientsOf() {
    return clientsOf;
  }

  public int[] need() {
    return need;
  }

  public int[] forced() {
    return forced;
  }

  public int budget() {
    return budget;
  }

  public int outliers() {
    return outliers;
  }

  /** The number of covering pairs. */
  public long size() {
    return size;
  }

  /** Whether every client needs just one site. */
  public boolean needsOneEach() {
    return plain;
  }

  /** The problem's open sites for an answer to this question: the forced and the chosen. */
  public int[] opened(int[] chosen) {
    int[] open = Arrays.copyOf(forced, forced.length + chosen.length);
    for (int i = 0; i < chosen.length; i++) {
      open[forced.length + i] = siteIds[chosen[i]];
    }
    return open;
  }
}
