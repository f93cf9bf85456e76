package org.pcenter.served.search;

import java.util.Arrays;
import org.pcenter.served.question.Coverage;

/**
 * Open sites, each in a slot, and the demand that they leave unserved. The clients with no open
 * site and those with one are kept as bits, so pricing a swap touches only the clients that it
 * changes.
 */
final class OpenSites {
  private final SiteMasks masks;
  private final long[] demand;
  private final int[] counts;
  private final long[] servedByNone;
  private final long[] servedByOne;
  private final long[] marked;
  private final boolean[] isOpen;
  private final int[] sites;
  private int size;
  private long unserved;
  private long work;

  OpenSites(Coverage coverage, SiteMasks masks) {
    this.masks = masks;
    demand = coverage.demand();
    counts = new int[demand.length];
    servedByNone = new long[demand.length / Long.SIZE + 1];
    servedByOne = new long[servedByNone.length];
    marked = new long[servedByNone.length];
    isOpen = new boolean[coverage.siteCount()];
    sites = new int[coverage.siteCount()];
    Arrays.fill(servedByNone, -1L);
    unserved = coverage.settled().lost() + Arrays.stream(demand).sum();
  }

  int size() {
    return size;
  }

  int site(int slot) {
    return sites[slot];
  }

  int[] sites() {
    return Arrays.copyOf(sites, size);
  }

  boolean isOpen(int site) {
    return isOpen[site];
  }

  long unserved() {
    return unserved;
  }

  /** The effort so far, in simple array steps. */
  long work() {
    return work;
  }

  /** Opens a closed site in a new last slot. */
  void add(int site) {
    sites[size++] = site;
    count(site, 1);
  }

  /** Closes a slot's site, and moves the last slot's there. */
  void remove(int slot) {
    count(sites[slot], -1);
    sites[slot] = sites[--size];
  }

  /** Opens exactly these sites, in this order. */
  void reset(int[] wanted) {
    int kept = 0;
    for (int slot = 0; slot < size; slot++) {
      if (slot >= wanted.length || sites[slot] != wanted[slot]) {
        count(sites[slot], -1);
      }
    }
    for (int site : wanted) {
      sites[kept++] = site;
      if (!isOpen[site]) {
        count(site, 1);
      }
    }
    size = kept;
    work += size;
  }

  /** Puts a closed site in the place of a slot's. */
  void swap(int slot, int site) {
    int out = sites[slot];
    sites[slot] = site;
    masks.mark(out, marked);
    count(site, 1);
    masks.unmark(out, marked);
    masks.mark(site, marked);
    count(out, -1);
    masks.unmark(site, marked);
  }

  /** Changes the counts of a site's clients, but for the marked ones. */
  private void count(int site, int change) {
    isOpen[site] = change > 0;
    for (int at = masks.first[site]; at < masks.first[site + 1]; at++) {
      int word = masks.word[at];
      long changed = masks.bits[at] & ~marked[word];
      long none = servedByNone[word] & ~changed;
      long one = servedByOne[word] & ~changed;
      for (long left = changed; left != 0; left &= left - 1) {
        int client = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        int count = counts[client] += change;
        none |= count == 0 ? 1L << client : 0;
        one |= count == 1 ? 1L << client : 0;
      }
      unserved -= change * demandOf(word, none ^ servedByNone[word]);
      servedByNone[word] = none;
      servedByOne[word] = one;
      work += 4 + Long.bitCount(changed);
    }
  }

  /** The demand that opening a site would serve. */
  long gain(int site) {
    return demandIn(site, servedByNone);
  }

  /** The demand that closing a slot's site would leave unserved. */
  long loss(int slot) {
    return demandIn(sites[slot], servedByOne);
  }

  private long demandIn(int site, long[] set) {
    long sum = 0;
    for (int at = masks.first[site]; at < masks.first[site + 1]; at++) {
      sum += demandOf(masks.word[at], masks.bits[at] & set[masks.word[at]]);
    }
    work += 3L * masks.words(site);
    return sum;
  }

  /** The unserved demand after a swap, or any amount above the limit if it is above that. */
  long unservedAfter(int slot, int site, long limit) {
    long after = unserved - gain(site);
    int out = sites[slot];
    masks.mark(site, marked);
    for (int at = masks.first[out]; at < masks.first[out + 1] && after <= limit; at++) {
      int word = masks.word[at];
      after += demandOf(word, masks.bits[at] & servedByOne[word] & ~marked[word]);
    }
    masks.unmark(site, marked);
    work += 20 + 2L * masks.words(out);
    return after;
  }

  private long demandOf(int word, long clients) {
    long sum = 0;
    for (long left = clients; left != 0; left &= left - 1) {
      sum += demand[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
    }
    work += Long.bitCount(clients) / 2;
    return sum;
  }
}
