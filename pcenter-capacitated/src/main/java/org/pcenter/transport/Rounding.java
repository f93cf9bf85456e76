package org.pcenter.transport;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rids {@link Lots} of overloads at little cost: a generalised assignment problem, solved by
 * adaptive penalties in the manner of Yagiura, Ibaraki and Glover (2004).
 *
 * <p>The fine for overloading a slot starts at its price in the flow, at which the flow itself is
 * the best answer. Where an overload stays, a surcharge rises until {@link Trades} pass it on.
 */
public final class Rounding {
  /** The step of a surcharge, as a share of the mean distance. */
  private static final double STEP = 0.01;

  private static final double GROWTH = 1.2;

  /** No fine grows beyond this many steps, so that it stays finite. */
  private static final double MOST_STEPS = 1e18;

  /** Just below the worth of a unit served, so that a site may go over before it sheds a lot. */
  private static final double SHORT_PRICE = 0.9;

  /** After this many rises at a slot, every few more send a lot home. */
  private static final int PATIENCE = 40;

  private static final int RISES_PER_HOMING = 4;

  private final Lots lots;
  private final Trades trades;
  private final SplittableRandom random;
  private final boolean dropping;
  private final double[] prices;
  private final double[] fines;
  private final int[] rises;
  private final double step;
  private int @Nullable [] homes;
  private long work;

  private Rounding(
      Lots lots, IntToDoubleFunction price, boolean dropping, SplittableRandom random) {
    this.lots = lots;
    this.random = random;
    this.dropping = dropping;
    int slots = lots.routes().slotCount();
    prices = new double[slots];
    Arrays.setAll(prices, price);
    fines = new double[slots + 1];
    rises = new int[slots];
    trades = new Trades(lots, fines, dropping, random);
    step = STEP * (dropping ? 1 : typicalDistance(lots));
    resetFines();
  }

  /** For the least total distance, with the lots that the flow serves. */
  public static Rounding forShortTrips(Lots lots, Transport flow, SplittableRandom random) {
    // The price of a slot that is short counts from an arbitrary level, and may be negative.
    double lowest = 0;
    for (int slot = 0; slot < lots.nowhere(); slot++) {
      lowest = Math.min(lowest, flow.price(slot));
    }
    double lift = -lowest;
    return new Rounding(
        lots,
        slot -> Math.max(0, flow.price(slot) + (flow.isShort(slot) ? lift : 0)),
        false,
        random);
  }

  /** For the most demand served, on routes without distances. */
  public static Rounding forMostServed(Lots lots, Transport flow, SplittableRandom random) {
    return new Rounding(lots, slot -> flow.isShort(slot) ? SHORT_PRICE : 0, true, random);
  }

  private static double typicalDistance(Lots lots) {
    double served = 0;
    for (int slot = 0; slot < lots.nowhere(); slot++) {
      served += lots.load(slot);
    }
    double typical = lots.total() > 0 ? lots.total() / served : lots.routes().longest();
    return typical > 0 ? typical : 1;
  }

  /** Gives a slot for each lot at which all fit. Lots that find no other place go back there. */
  void setHomes(int[] slots) {
    homes = slots;
  }

  /** The work done, in simple array steps. */
  public long work() {
    return work + trades.work();
  }

  void resetFines() {
    Arrays.setAll(fines, slot -> slot == lots.nowhere() ? 0 : prices[slot] + step);
    Arrays.fill(rises, 0);
    work += fines.length;
  }

  /**
   * Searches until a value is reached, or for some rounds without a gain. It says whether it found
   * lots that fit, and if so leaves the best.
   *
   * @param enough a total distance, or for the most served an unserved demand
   */
  public boolean search(double enough, int idleRounds, BooleanSupplier stop) {
    Lots.Snapshot best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle <= idleRounds && least > enough; idle++) {
      if (best != null || dropping) {
        loosen();
      }
      if (!relieve(stop)) {
        break;
      }
      double value = dropping ? lots.unserved() : lots.total();
      if (value < least) {
        least = value;
        best = lots.snapshot();
        idle = 0;
      }
      work += 10L * lots.count();
    }
    if (best != null) {
      lots.restore(best);
    }
    return best != null;
  }

  /** Lowers the surcharges, so that the next descent may cross over to other lots that fit. */
  private void loosen() {
    for (int slot = 0; slot < prices.length; slot++) {
      fines[slot] = prices[slot] + (fines[slot] - prices[slot]) * random.nextDouble(-0.2, 0.8);
      fines[slot] = Math.max(0, fines[slot]);
      rises[slot] = 0;
      trades.lookFurther(slot, dropping ? Shortlist.LONGEST : 0);
      trades.touch(slot);
    }
    trades.pinned().clear();
  }

  /** Goes on until no slot is overloaded, and says whether it got there. */
  boolean relieve(BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      trades.descend(stop);
      boolean fits = true;
      for (int slot = 0; slot < prices.length; slot++) {
        if (lots.room(slot) < 0) {
          fits = false;
          raise(slot);
        }
      }
      work += 20 + prices.length;
      if (fits) {
        return true;
      }
    }
    return false;
  }

  private void raise(int slot) {
    double surcharge = Math.max(0, fines[slot] - prices[slot]);
    fines[slot] =
        prices[slot] + Math.min(MOST_STEPS * step, GROWTH * surcharge + step * random.nextDouble());
    rises[slot]++;
    trades.lookFurther(slot, dropping ? Shortlist.LONGEST : rises[slot]);
    trades.touch(slot);
    if (homes != null && rises[slot] > PATIENCE && rises[slot] % RISES_PER_HOMING == 0) {
      sendHome(slot, homes);
    }
  }

  /** Ends every overload at once, by leaving lots unserved. */
  public void dropOverloads() {
    for (int lot = 0; lot < lots.count(); lot++) {
      if (lots.room(lots.slot(lot)) < 0) {
        lots.move(lot, lots.nowhere(), 0);
      }
    }
  }

  /** Ends every overload at once, by sending lots home. */
  void retreat(int[] slots) {
    for (boolean fits = false; !fits; ) {
      fits = true;
      for (int slot = 0; slot < prices.length; slot++) {
        while (lots.room(slot) < 0) {
          fits = false;
          sendHome(slot, slots);
        }
      }
    }
  }

  /**
   * An overloaded slot has a guest, since its own lots fit. The largest is the hardest to place.
   */
  private void sendHome(int slot, int[] slots) {
    int guest = -1;
    for (int lot : trades.lotsNear(slot)) {
      if (lots.slot(lot) == slot
          && slots[lot] != slot
          && (guest < 0 || lots.size(lot) > lots.size(guest))) {
        guest = lot;
      }
    }
    Routes routes = lots.routes();
    lots.move(guest, slots[guest], routes.distance(routes.find(lots.client(guest), slots[guest])));
    trades.pinned().set(guest);
    trades.touch(slots[guest]);
    work += trades.lotsNear(slot).length;
  }
}
