package org.pcenter.proof;

import java.util.Arrays;

/**
 * One question with capacities: can at most {@link #budget} sites, the fixed ones among them, each
 * take whole clients up to its capacity, so that at most {@link #outliers} are left?
 *
 * <p>Sites and clients have the problem's numbers. The arrays are shared, and nobody modifies them.
 */
public final class Packing {
  private final int[][] sitesOf;
  private final int[][] clientsOf;
  private final long[] demands;
  private final long[] capacities;
  private final int[] fixed;
  private final int budget;
  private final int outliers;
  private final long size;

  /**
   * Makes a question.
   *
   * @param sitesOf the sites that may serve each client
   */
  public Packing(
      int[][] sitesOf, long[] demands, long[] capacities, int[] fixed, int budget, int outliers) {
    this.sitesOf = sitesOf;
    this.demands = demands;
    this.capacities = capacities;
    this.fixed = fixed;
    this.budget = budget;
    this.outliers = outliers;
    clientsOf = Cover.transpose(sitesOf, capacities.length);
    size = Arrays.stream(sitesOf).mapToLong(sites -> sites.length).sum();
  }

  public int siteCount() {
    return capacities.length;
  }

  public int clientCount() {
    return demands.length;
  }

  public int[][] sitesOf() {
    return sitesOf;
  }

  public int[][] clientsOf() {
    return clientsOf;
  }

  public long[] demands() {
    return demands;
  }

  public long[] capacities() {
    return capacities;
  }

  public int[] fixed() {
    return fixed;
  }

  public int budget() {
    return budget;
  }

  public int outliers() {
    return outliers;
  }

  /** The number of pairs that may be used. */
  public long size() {
    return size;
  }
}
