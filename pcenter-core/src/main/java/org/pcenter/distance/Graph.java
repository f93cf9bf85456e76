package org.pcenter.distance;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable directed graph in compressed rows.
 *
 * <p>Lengths are held as whole multiples of a power of ten. A path therefore has one exact length,
 * whichever end it is summed from, and 0.1 + 0.2 is 0.3. Digits beyond the 18th of the longest
 * possible path are rounded away.
 */
public final class Graph {
  private static final double LONGEST_PATH_UNITS = 4e18;

  /** The arcs of node v are {@code first[v]} up to {@code first[v + 1]}. */
  final int[] first;

  final int[] head;
  final long[] length;
  final double unitsPerLength;

  private Graph(int nodeCount, int[] from, int[] to, long[] units, double unitsPerLength) {
    this.unitsPerLength = unitsPerLength;
    first = new int[nodeCount + 1];
    for (int i = 0; i < from.length; i++) {
      Objects.checkIndex(to[i], nodeCount);
      first[Objects.checkIndex(from[i], nodeCount) + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    head = new int[from.length];
    length = new long[from.length];
    int[] next = first.clone();
    for (int i = 0; i < from.length; i++) {
      head[next[from[i]]] = to[i];
      length[next[from[i]]++] = units[i];
    }
  }

  /** A graph whose arc i runs one way, from node {@code from[i]} to node {@code to[i]}. */
  public static Graph directed(int nodeCount, int[] from, int[] to, double[] lengths) {
    checkArgument(
        from.length == to.length && from.length == lengths.length,
        "from, to and lengths differ in length");
    double scale = scaleFor(lengths, nodeCount);
    long[] units = new long[lengths.length];
    Arrays.setAll(units, i -> Math.round(lengths[i] * scale));
    return new Graph(nodeCount, from, to, units, scale);
  }

  /** A graph whose edges run both ways. */
  public static Graph undirected(int nodeCount, int[] from, int[] to, double[] lengths) {
    return directed(
        nodeCount, Ints.concat(from, to), Ints.concat(to, from), Doubles.concat(lengths, lengths));
  }

  /** The least power of ten that makes every length whole, or else the largest that fits. */
  private static double scaleFor(double[] lengths, int nodeCount) {
    double total = 0;
    double longest = 0;
    for (double value : lengths) {
      checkArgument(value >= 0 && Double.isFinite(value), "a length is negative or not finite");
      total += value;
      longest = Math.max(longest, value);
    }
    double longestPath = Math.min(total, longest * nodeCount);
    double scale = 1;
    int changed = 0;
    for (double value : lengths) {
      while (Math.rint(value * scale) / scale != value
          && scale < 1e22
          && longestPath * scale * 10 <= LONGEST_PATH_UNITS) {
        scale *= 10;
      }
      changed += Math.abs(Math.rint(value * scale) / scale - value) > 1e-7 * value ? 1 : 0;
    }
    checkArgument(
        longestPath <= LONGEST_PATH_UNITS && changed <= lengths.length / 10,
        "the length %s is too far from the others to add them exactly;"
            + " if it stands for a closed road, leave that edge out",
        longest);
    return scale;
  }

  /** The number of nodes. */
  public int nodeCount() {
    return first.length - 1;
  }

  /** This graph with every arc turned round. */
  public Graph reversed() {
    int[] tail = new int[head.length];
    for (int node = 0; node < nodeCount(); node++) {
      Arrays.fill(tail, first[node], first[node + 1], node);
    }
    return new Graph(nodeCount(), head, tail, length, unitsPerLength);
  }
}
