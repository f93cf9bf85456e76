package org.pcenter.assignment;

import java.util.Arrays;

/**
 * Each client's open sites within the radius, nearest first. On a large input a list keeps only the
 * nearest few, which can hide a move but never allows a wrong one.
 */
public final class Choices {
  private static final int KEPT_PAIRS = 3_000_000;
  private static final int LEAST_LENGTH = 8;

  private final int[][] sites;
  private final double[][] costs;
  private final int[] count;
  private final int longest;

  Choices(int clientCount) {
    sites = new int[clientCount][];
    costs = new double[clientCount][];
    Arrays.fill(sites, new int[0]);
    Arrays.fill(costs, new double[0]);
    count = new int[clientCount];
    longest = Math.max(LEAST_LENGTH, KEPT_PAIRS / clientCount);
  }

  public int count(int client) {
    return count[client];
  }

  public int site(int client, int rank) {
    return sites[client][rank];
  }

  public double cost(int client, int rank) {
    return costs[client][rank];
  }

  void add(int client, int site, double cost) {
    int at = count[client];
    if (at == longest) {
      if (cost >= costs[client][--at]) {
        return;
      }
    } else if (count[client]++ == sites[client].length) {
      int length = Math.min(longest, 2 * at + 4);
      sites[client] = Arrays.copyOf(sites[client], length);
      costs[client] = Arrays.copyOf(costs[client], length);
    }
    int[] ownSites = sites[client];
    double[] ownCosts = costs[client];
    for (; at > 0 && ownCosts[at - 1] > cost; at--) {
      ownSites[at] = ownSites[at - 1];
      ownCosts[at] = ownCosts[at - 1];
    }
    ownSites[at] = site;
    ownCosts[at] = cost;
  }

  void remove(int client, int site) {
    int[] ownSites = sites[client];
    double[] ownCosts = costs[client];
    int kept = 0;
    for (int rank = 0; rank < count[client]; rank++) {
      if (ownSites[rank] != site) {
        ownSites[kept] = ownSites[rank];
        ownCosts[kept++] = ownCosts[rank];
      }
    }
    count[client] = kept;
  }

  void dropBeyond(int client, double radius) {
    while (count[client] > 0 && costs[client][count[client] - 1] > radius) {
      count[client]--;
    }
  }

  void clear() {
    Arrays.fill(count, 0);
  }
}
