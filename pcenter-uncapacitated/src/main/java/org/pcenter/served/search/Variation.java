package org.pcenter.served.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The ways to make a new plan. What is good in one part of the map hardly depends on the rest, so
 * all but the first change one part, or two so that a site can pass between them.
 */
final class Variation {
  /** Temperatures, in small steps uphill: where plans take shape, set, and stand still. */
  private static final double HOT = 0.6;

  private static final double WARM = 0.15;
  private static final double COLD = 0.03;

  /** Moves for each site that is annealed. */
  private static final int MOVES_TO_CREATE = 1000;

  private static final int MOVES_TO_REHEAT = 500;
  private static final int MOVES_TO_MEND = 100;

  private static final int FEWEST_REHEATED = 5;
  private static final int MOST_REHEATED = 14;

  /** A graft is the best of this many, and has at least a random part of this many sites. */
  private static final int GRAFTS_TRIED = 4;

  private static final double GRAFT_SHARE = 0.4;
  private static final int LARGEST_GRAFT = 40;

  /** The sites around a graft that are annealed with it. */
  private static final int RIM = 6;

  /** The share of the grafts that are in two parts. */
  private static final double IN_TWO_PARTS = 0.4;

  /** The share of the reheats that move a site far first. */
  private static final double RELOCATING = 0.3;

  private final Annealing annealing;
  private final OpenSites open;
  private final Vicinity vicinity;
  private final SplittableRandom random;
  private final double smallStep;

  /** Takes its temperatures from the sites that are open, which should be a fair plan. */
  Variation(Annealing annealing, SplittableRandom random) {
    this.annealing = annealing;
    this.random = random;
    open = annealing.open();
    vicinity = annealing.vicinity();
    smallStep = annealing.smallStep();
  }

  /** Anneals from random sites. */
  void create() {
    int sites = annealing.coverage().siteCount();
    open.reset(random.ints(0, sites).distinct().limit(open.size()).toArray());
    annealing.anneal(annealing.allSlots(), HOT * smallStep, WARM * smallStep, MOVES_TO_CREATE);
    annealing.anneal(annealing.allSlots(), WARM * smallStep, COLD * smallStep, MOVES_TO_CREATE / 4);
  }

  /** Anneals a few neighbouring sites again, at times after sending them one from elsewhere. */
  void reheat() {
    int slot = random.nextInt(open.size());
    int centre = open.site(slot);
    int other = centre;
    if (random.nextDouble() < RELOCATING) {
      slot = idleSlot();
      centre = open.site(slot);
      other = promisingSite(centre);
      if (other != centre) {
        open.swap(slot, other);
      }
    }
    int count = random.nextInt(FEWEST_REHEATED, MOST_REHEATED) * (other == centre ? 2 : 3) / 2;
    int[] slots =
        Arrays.copyOf(
            vicinity.byDistance(open.sites(), centre, other), Math.min(open.size(), count));
    double hot = smallStep * HOT * random.nextDouble(0.5, 1.5);
    annealing.anneal(slots, hot, smallStep * COLD, MOVES_TO_REHEAT);
  }

  /** Of some random slots, the one whose site would be missed the least. */
  private int idleSlot() {
    int idlest = 0;
    long least = Long.MAX_VALUE;
    for (int tries = 1 + random.nextInt(1 + open.size() / 4); tries > 0; tries--) {
      int slot = random.nextInt(open.size());
      long loss = open.loss(slot);
      if (loss < least) {
        least = loss;
        idlest = slot;
      }
    }
    return idlest;
  }

  /** Of some random sites, the one that would serve the most; the fallback if none would. */
  private int promisingSite(int fallback) {
    int best = fallback;
    long most = 0;
    for (int tries = 8 + random.nextInt(2 * open.size()); tries > 0; tries--) {
      int site = random.nextInt(annealing.coverage().siteCount());
      long gain = open.gain(site);
      if (gain > most) {
        most = gain;
        best = site;
      }
    }
    return best;
  }

  /**
   * Takes over a donor's sites in a part of the map, and mends the seam.
   *
   * @return false, with nothing changed, if the two plans are too much alike
   */
  boolean graft(int[] donor) {
    int[] host = open.sites();
    int[] incoming = Arrays.stream(donor).filter(site -> !open.isOpen(site)).toArray();
    if (incoming.length < 2) {
      return false;
    }
    BitSet shared = new BitSet();
    Arrays.stream(donor).forEach(shared::set);
    int[] slots = IntStream.range(0, host.length).filter(s -> !shared.get(host[s])).toArray();
    double largest = Math.min(LARGEST_GRAFT, GRAFT_SHARE * incoming.length);
    int fewest = Math.max(1, (int) (largest * Math.pow(random.nextDouble(), 1.5)));
    boolean twoParts = random.nextDouble() < IN_TWO_PARTS;
    Graft best = new Graft();
    for (int tries = 0; tries < GRAFTS_TRIED; tries++) {
      Graft graft = tryGraft(slots, incoming, fewest, twoParts);
      best = graft.unserved < best.unserved ? graft : best;
      open.reset(host);
    }
    open.reset(best.sites);
    int[] order = vicinity.byDistance(best.sites, best.centre, best.other);
    int inside = order.length;
    while (best.sites[order[inside - 1]] == host[order[inside - 1]]) {
      inside--;
    }
    int[] mended = Arrays.copyOf(order, Math.min(order.length, inside + inside / 3 + RIM));
    annealing.anneal(mended, WARM * smallStep, COLD * smallStep, MOVES_TO_MEND);
    return true;
  }

  private static final class Graft {
    int centre;
    int other;
    int[] sites = {};
    long unserved = Long.MAX_VALUE;
  }

  /**
   * Exchanges the sites outwards from a centre, up to twice the fewest, and notes the best stop.
   */
  private Graft tryGraft(int[] slots, int[] incoming, int fewest, boolean twoParts) {
    int[] outgoing = Arrays.stream(slots).map(open::site).toArray();
    Graft graft = new Graft();
    graft.centre = outgoing[random.nextInt(outgoing.length)];
    graft.other = twoParts ? incoming[random.nextInt(incoming.length)] : graft.centre;
    int[] leaving = vicinity.byDistance(outgoing, graft.centre, graft.other);
    int[] coming = vicinity.byDistance(incoming, graft.centre, graft.other);
    for (int count = 1; count <= Math.min(incoming.length - 1, 2 * fewest + 1); count++) {
      open.swap(slots[leaving[count - 1]], incoming[coming[count - 1]]);
      if (count >= fewest && open.unserved() < graft.unserved) {
        graft.unserved = open.unserved();
        graft.sites = open.sites();
      }
    }
    return graft;
  }
}
