package org.pcenter.mean;

import java.util.Arrays;

/** What the relaxation tells the search: the sites that are not fixed, the most promising first. */
final class Guide {
  static final Guide NONE = new Guide(new int[0]);

  private final int[] sites;

  Guide(int[] sites) {
    this.sites = sites.clone();
  }

  /** The most promising sites, or all if there are no more. */
  int[] best(int count) {
    return Arrays.copyOf(sites, Math.min(count, sites.length));
  }
}
