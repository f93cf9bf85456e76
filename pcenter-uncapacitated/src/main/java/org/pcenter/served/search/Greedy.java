package org.pcenter.served.search;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Opens the site that serves the most, or closes the one that is missed the least, again and again.
 * Gains only fall and losses only grow, so a site whose figure still holds is still the best
 * (Minoux 1978).
 */
final class Greedy {
  private Greedy() {}

  /** Opens sites until there are {@code count}. */
  static void grow(OpenSites open, int siteCount, int count) {
    if (open.size() >= count) {
      return;
    }
    int[] closed = IntStream.range(0, siteCount).filter(site -> !open.isOpen(site)).toArray();
    long[] gains = new long[siteCount];
    Arrays.setAll(gains, open::gain);
    IntPriorityQueue queue =
        new IntHeapPriorityQueue(closed, (a, b) -> Long.compare(gains[b], gains[a]));
    while (open.size() < count) {
      int site = queue.dequeueInt();
      long gain = open.gain(site);
      if (gain == gains[site]) {
        open.add(site);
      } else {
        gains[site] = gain;
        queue.enqueue(site);
      }
    }
  }

  /** Closes sites until there are {@code count}, or more than {@code enough} would be unserved. */
  static void shrink(OpenSites open, int count, long enough) {
    int[] sites = open.sites();
    long[] losses = new long[sites.length];
    Arrays.setAll(losses, open::loss);
    IntPriorityQueue queue =
        new IntHeapPriorityQueue(
            IntStream.range(0, sites.length).toArray(),
            (a, b) -> Long.compare(losses[a], losses[b]));
    // Closing moves the last site into the free slot, so follow where each one is.
    int[] slotOf = IntStream.range(0, sites.length).toArray();
    int[] inSlot = slotOf.clone();
    while (open.size() > count) {
      int entry = queue.dequeueInt();
      int slot = slotOf[entry];
      long loss = open.loss(slot);
      if (loss != losses[entry]) {
        losses[entry] = loss;
        queue.enqueue(entry);
      } else if (open.unserved() + loss > enough) {
        return;
      } else {
        open.remove(slot);
        inSlot[slot] = inSlot[open.size()];
        slotOf[inSlot[slot]] = slot;
      }
    }
  }
}
