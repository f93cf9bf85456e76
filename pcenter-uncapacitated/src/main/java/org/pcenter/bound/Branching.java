package org.pcenter.bound;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pcenter.proof.Cover;
import org.pcenter.proof.Verdict;
import org.pcenter.search.Allowance;

/**
 * Splits a covering question that the relaxation leaves open, in the manner of Ryan and Foster
 * (1981): either some open site covers both of two clients, or none does. The first half has one
 * more client, covered by the sites that the two share, and the second half lacks those sites. Both
 * halves are covering questions again, so the reductions and the relaxation apply to them.
 */
final class Branching {
  private static final int MOST_ROUNDS = 6;
  private static final double NEGLIGIBLE = 0.005;

  /** The search gives up for good when its waiting questions hold this many pairs. */
  private static final long MOST_PAIRS = 12_000_000;

  private final Deque<Node> waiting = new ArrayDeque<>();
  private long waitingPairs;
  private long work;

  /** A question with the values that its relaxation starts from. */
  private static final class Node {
    final Cover cover;
    final double[] open;
    final double[] price;

    Node(Cover cover, double[] open, double[] price) {
      this.cover = cover;
      this.open = open;
      this.price = price;
    }
  }

  /** Takes a question without outliers. */
  Branching(Cover cover) {
    checkArgument(cover.allowance().isNone(), "a new client could be excused as an outlier");
    int[] sites = IntStream.range(0, cover.siteCount()).toArray();
    Cover own = renumbered(cover, cover.sitesOf(), cover.need(), sites, new int[0]);
    push(new Node(own, new double[cover.siteCount()], new double[cover.clientCount()]));
  }

  private static Cover renumbered(
      Cover like, int[][] sitesOf, int[] need, int[] siteIds, int[] forced) {
    int[] clients = IntStream.range(0, sitesOf.length).toArray();
    return new Cover(siteIds, clients, sitesOf, need, forced, like.budget(), Allowance.NONE);
  }

  /** Goes on, depth first, for about this much work. After "undecided" it can be called again. */
  Verdict advance(long amount, BooleanSupplier stop) {
    for (long end = work + amount; !waiting.isEmpty(); ) {
      if (work >= end || waitingPairs > MOST_PAIRS || stop.getAsBoolean()) {
        return new Verdict.Undecided();
      }
      waitingPairs -= waiting.element().cover.size();
      Node node = reduced(waiting.pop(), stop);
      Cover cover = node.cover;
      if (cover.budget() >= 0 && !lacksSites(cover)) {
        if (cover.clientCount() == 0) {
          push(node);
          return new Verdict.Possible(
              ImmutableIntArray.copyOf(cover.forced()), ImmutableIntArray.of());
        }
        split(node, stop);
      }
    }
    return new Verdict.Impossible();
  }

  /** The array steps so far. */
  long work() {
    return work;
  }

  private void split(Node node, BooleanSupplier stop) {
    Lagrangian relaxation = new Lagrangian(node.cover, node.open, node.price);
    double bound = relaxation.maximise(2, MOST_ROUNDS, stop);
    work += relaxation.work();
    if (bound > node.cover.budget()) {
      return;
    }
    boolean[] closed = relaxation.best().useless();
    if (Booleans.countTrue(closed) > closed.length / 5) {
      push(child(node, closed, null));
      return;
    }
    int[] sites = splittingSites(node);
    Node oneIsOpen = child(node, closed, sites);
    for (int site : sites) {
      closed[site] = true;
    }
    push(child(node, closed, null));
    push(oneIsOpen);
  }

  private void push(Node node) {
    waiting.push(node);
    waitingPairs += node.cover.size();
  }

  private static boolean lacksSites(Cover cover) {
    return IntStream.range(0, cover.clientCount())
        .anyMatch(client -> cover.sitesOf()[client].length < cover.need()[client]);
  }

  private Node reduced(Node node, BooleanSupplier stop) {
    Cover cover = Reductions.apply(node.cover, new int[0], stop);
    work += 20 * node.cover.size() + 2000;
    Int2DoubleOpenHashMap openById = new Int2DoubleOpenHashMap(node.cover.siteIds(), node.open);
    return new Node(
        cover,
        Arrays.stream(cover.siteIds()).mapToDouble(openById::get).toArray(),
        Arrays.stream(cover.clientIds()).mapToDouble(client -> node.price[client]).toArray());
  }

  /**
   * The sites shared by two dear clients, chosen so that the relaxation opens them about halfway;
   * failing that, the site that it opens most.
   */
  private int[] splittingSites(Node node) {
    Cover cover = node.cover;
    double[] shared = new double[cover.clientCount()];
    double[] covering = new double[cover.clientCount()];
    IntArrayList neighbours = new IntArrayList();
    double bestScore = 0;
    int bestFirst = -1;
    int bestSecond = -1;
    for (int first = 0; first < shared.length; first++) {
      if (node.price[first] == 0) {
        continue;
      }
      for (int site : cover.sitesOf()[first]) {
        for (int i = 0; node.open[site] > NEGLIGIBLE && i < cover.clientsOf()[site].length; i++) {
          int other = cover.clientsOf()[site][i];
          if (shared[other] == 0) {
            neighbours.add(other);
          }
          shared[other] += node.open[site];
        }
      }
      covering[first] = shared[first];
      for (int i = 0; i < neighbours.size(); i++) {
        int second = neighbours.getInt(i);
        double even = Math.min(shared[second], 1 - shared[second]);
        double score = even * node.price[first] * node.price[second];
        // Unless each has other sites too, the new client would be no harder than they are.
        if (second < first
            && even > NEGLIGIBLE
            && score > bestScore
            && Math.min(covering[first], covering[second]) > shared[second] + NEGLIGIBLE) {
          bestScore = score;
          bestFirst = first;
          bestSecond = second;
        }
        shared[second] = 0;
      }
      work += 10L * neighbours.size();
      neighbours.clear();
    }
    return bestFirst < 0
        ? new int[] {Doubles.indexOf(node.open, Doubles.max(node.open))}
        : shared(cover, bestFirst, bestSecond);
  }

  private static int[] shared(Cover cover, int first, int second) {
    IntOpenHashSet ofFirst = new IntOpenHashSet(cover.sitesOf()[first]);
    return Arrays.stream(cover.sitesOf()[second]).filter(ofFirst::contains).toArray();
  }

  /** The question without some sites, and with a new client if its sites are given. */
  private Node child(Node node, boolean[] closed, int @Nullable [] newClient) {
    Cover cover = node.cover;
    int count = cover.clientCount() + (newClient == null ? 0 : 1);
    int[][] sitesOf = new int[count][];
    int[] need = Arrays.copyOf(cover.need(), count);
    int[] buffer = new int[cover.siteCount()];
    for (int client = 0; client < count; client++) {
      int size = 0;
      for (int site :
          client < cover.clientCount() ? cover.sitesOf()[client] : requireNonNull(newClient)) {
        buffer[size] = site;
        size += closed[site] ? 0 : 1;
      }
      sitesOf[client] = Arrays.copyOf(buffer, size);
      need[client] = Math.max(1, need[client]);
    }
    double[] open = new double[cover.siteCount()];
    Arrays.setAll(open, site -> closed[site] ? 0 : node.open[site]);
    work += 3 * cover.size();
    return new Node(
        renumbered(cover, sitesOf, need, cover.siteIds(), cover.forced()),
        open,
        Arrays.copyOf(node.price, count));
  }
}
