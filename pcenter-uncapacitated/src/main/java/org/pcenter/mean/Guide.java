package org.pcenter.mean;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.pcenter.search.Problem;

/** What the relaxation tells the search: the sites that are not fixed, the most promising first. */
final class Guide {
  static final Guide NONE = new Guide(new int[0]);

  private final int[] sites;

  Guide(int[] sites) {
    this.sites = sites.clone();
  }

  int size() {
    return sites.length;
  }

  /** The fixed sites, and the most promising ones up to p. */
  int[] plan(Problem problem) {
    return Ints.concat(problem.fixed(), best(problem.maxSites() - problem.fixed().length));
  }

  /** The most promising sites, or all if there are no more. */
  int[] best(int count) {
    return Arrays.copyOf(sites, Math.min(count, sites.length));
  }
}
