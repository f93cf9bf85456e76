package org.pcenter.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pcenter.model.Instance;

/**
 * Finds each served client's k-th site by measuring pairs, with no index that a search uses. With
 * capacities, a client's sites start at the one that takes its load: nearer ones do not count.
 *
 * <p>It measures every open site against every client. Where those are too many pairs, it measures
 * the sites that the claim names for each client, and every site for the critical one. That still
 * proves that each client has its sites, and that the radius is no smaller than claimed.
 */
final class BackupCheck {
  private static final long MOST_PAIRS = 5_000_000;

  private final Instance instance;
  private final Claim claim;
  private final Faults faults;
  private final double[] own;
  private final int k;

  /** The k least distances of each client, rising. */
  private final double[] nearest;

  /** Takes each client's distance from its own site. No client is split. */
  BackupCheck(Instance instance, Claim claim, Faults faults, double[] own) {
    this.instance = instance;
    this.claim = claim;
    this.faults = faults;
    this.own = own;
    k = instance.backup();
    nearest = new double[Math.multiplyExact(own.length, k)];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
  }

  /** Returns the distance that each client's cost is measured by. */
  double[] run() {
    int critical = claim.criticalClient();
    boolean named = critical >= 0 && claim.nearSite(critical, 0) >= 0;
    if (named && (long) own.length * claim.open().length > MOST_PAIRS) {
      measureNamedPairs(critical);
    } else {
      for (int site : claim.open()) {
        IntStream.range(0, own.length).forEach(client -> measure(site, client));
      }
    }
    double[] measured = new double[own.length];
    for (int client = 0; client < own.length; client++) {
      if (claim.site(client) >= 0) {
        check(client);
        measured[client] = Math.max(own[client], nearest[client * k + k - 1]);
      }
    }
    return measured;
  }

  private void measureNamedPairs(int critical) {
    LongStream.Builder pairs = LongStream.builder();
    Arrays.stream(claim.open()).forEach(site -> pairs.add((long) site << 32 | critical));
    BitSet isOpen = new BitSet();
    Arrays.stream(claim.open()).forEach(isOpen::set);
    for (int client = 0; client < own.length; client++) {
      for (int rank = 0; rank < k; rank++) {
        int site = claim.nearSite(client, rank);
        if (site >= 0 && isOpen.get(site)) {
          pairs.add((long) site << 32 | client);
        }
      }
    }
    long[] bySite = pairs.build().sorted().toArray();
    for (int i = 0; i < bySite.length; i++) {
      if (i == 0 || bySite[i] != bySite[i - 1]) {
        measure((int) (bySite[i] >> 32), (int) bySite[i]);
      }
    }
  }

  private void measure(int site, int client) {
    double distance = instance.distances().between(site, client);
    int at = client * k + k - 1;
    if (distance < nearest[at] && (distance >= own[client] || !instance.isCapacitated())) {
      for (; at > client * k && nearest[at - 1] > distance; at--) {
        nearest[at] = nearest[at - 1];
      }
      nearest[at] = distance;
    }
    if (site == claim.nearSite(client, k - 1)) {
      compare(client, distance);
    }
  }

  private void check(int client) {
    long sites =
        Arrays.stream(nearest, client * k, client * k + k).filter(Double::isFinite).count();
    if (sites < k) {
      faults.add(faults.client(client) + " has " + sites + " open sites in reach, not " + k);
    } else {
      compare(client, nearest[client * k + k - 1]);
    }
  }

  private void compare(int client, double distance) {
    if (faults.differ(claim.backupDistance(client), distance, 0)) {
      faults.compare(
          "the backup distance of " + faults.client(client),
          claim.backupDistance(client),
          distance,
          0);
    }
  }
}
