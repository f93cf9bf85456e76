package org.pcenter.distance;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A balanced k-d tree (Bentley 1975) in flat arrays, built in O(n log n). Node k has the children
 * 2k and 2k + 1, which halve its range of points.
 */
final class KdTree {
  private static final int LEAF = 12;

  private final boolean manhattan;
  private final int[] order;
  private final double[][] coordinate;
  private final byte[] axis;
  private final double[] split;

  /** The reusable answer to a query. */
  static final class Hits {
    int[] point = new int[64];
    double[] separation = new double[64];
    int size;
    private final double[] centre = new double[3];
    private double limit;

    private void reset(double[] xyz, int from, double newLimit) {
      System.arraycopy(xyz, 3 * from, centre, 0, 3);
      limit = newLimit;
      size = 0;
    }

    private void reserve(int capacity) {
      if (capacity > point.length) {
        point = Arrays.copyOf(point, 2 * capacity);
        separation = Arrays.copyOf(separation, 2 * capacity);
      }
    }

    /** Keeps the nearest {@code count} hits in order, and narrows the limit once it has them. */
    private void insert(int candidate, double value, int count) {
      int at = size < count ? size++ : size - 1;
      for (; at > 0 && separation[at - 1] > value; at--) {
        point[at] = point[at - 1];
        separation[at] = separation[at - 1];
      }
      point[at] = candidate;
      separation[at] = value;
      if (size == count) {
        limit = separation[size - 1];
      }
    }
  }

  /** Indexes the members, whose array it takes over; {@code xyz} has three values a point. */
  KdTree(double[] xyz, int[] members, boolean manhattan) {
    this.manhattan = manhattan;
    order = members;
    coordinate = new double[3][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int a = 0; a < 3; a++) {
        coordinate[a][i] = xyz[3 * members[i] + a];
      }
    }
    int nodes = 4 * (members.length / LEAF + 1);
    axis = new byte[nodes];
    split = new double[nodes];
    build(1, 0, members.length);
  }

  static double separation(boolean manhattan, double dx, double dy, double dz) {
    return manhattan ? Math.abs(dx) + Math.abs(dy) : dx * dx + dy * dy + dz * dz;
  }

  /** The points, with neighbours in space mostly next to each other. Do not modify. */
  int[] order() {
    return order;
  }

  private void build(int node, int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int middle = (from + to) >>> 1;
    axis[node] = widestAxis(from, to);
    select(coordinate[axis[node]], from, to - 1, middle);
    split[node] = coordinate[axis[node]][middle];
    build(2 * node, from, middle);
    build(2 * node + 1, middle, to);
  }

  /** Judged on a sample, which affects speed alone. */
  private byte widestAxis(int from, int to) {
    byte widest = 0;
    double width = -1;
    int stride = 1 + (to - from) / 32;
    for (byte a = 0; a < 3; a++) {
      double low = coordinate[a][from];
      double high = low;
      for (int i = from; i < to; i += stride) {
        low = Math.min(low, coordinate[a][i]);
        high = Math.max(high, coordinate[a][i]);
      }
      if (high - low > width) {
        width = high - low;
        widest = a;
      }
    }
    return widest;
  }

  /** Hoare's selection, with a scrambled pivot so that sorted and periodic input stay linear. */
  private void select(double[] key, int first, int last, int rank) {
    int low = first;
    int high = last;
    while (low < high) {
      long scrambled = ((low * 31L + high) * 0x9E3779B97F4A7C15L) >>> 33;
      double pivot = key[low + (int) (scrambled % (high - low + 1))];
      int i = low;
      int j = high;
      while (i <= j) {
        while (key[i] < pivot) {
          i++;
        }
        while (key[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      if (rank <= j) {
        high = j;
      } else if (rank >= i) {
        low = i;
      } else {
        return;
      }
    }
  }

  private void swap(int i, int j) {
    IntArrays.swap(order, i, j);
    for (double[] values : coordinate) {
      double kept = values[i];
      values[i] = values[j];
      values[j] = kept;
    }
  }

  /** Finds the members within a separation of point {@code from} of {@code xyz}. */
  void within(double[] xyz, int from, double limit, Hits hits) {
    hits.reset(xyz, from, limit);
    collect(1, 0, order.length, hits);
  }

  private void collect(int node, int from, int to, Hits hits) {
    if (to - from <= 4 * LEAF) {
      hits.reserve(hits.size + to - from);
      int size = hits.size;
      for (int i = from; i < to; i++) {
        double value = separationOf(i, hits.centre);
        hits.point[size] = order[i];
        hits.separation[size] = value;
        size += value <= hits.limit ? 1 : 0;
      }
      hits.size = size;
      return;
    }
    int middle = (from + to) >>> 1;
    double offset = hits.centre[axis[node]] - split[node];
    boolean both = separation(manhattan, offset, 0, 0) <= hits.limit;
    if (both || offset < 0) {
      collect(2 * node, from, middle, hits);
    }
    if (both || offset >= 0) {
      collect(2 * node + 1, middle, to, hits);
    }
  }

  /** Finds the {@code count} members nearest to point {@code from} of {@code xyz}. */
  void nearest(double[] xyz, int from, int count, Hits hits) {
    hits.reset(xyz, from, Double.POSITIVE_INFINITY);
    hits.reserve(count);
    descend(1, 0, order.length, count, hits);
  }

  private void descend(int node, int from, int to, int count, Hits hits) {
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        double value = separationOf(i, hits.centre);
        if (value < hits.limit) {
          hits.insert(order[i], value, count);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double offset = hits.centre[axis[node]] - split[node];
    boolean left = offset < 0;
    descend(left ? 2 * node : 2 * node + 1, left ? from : middle, left ? middle : to, count, hits);
    if (separation(manhattan, offset, 0, 0) < hits.limit) {
      descend(
          left ? 2 * node + 1 : 2 * node, left ? middle : from, left ? to : middle, count, hits);
    }
  }

  private double separationOf(int i, double[] centre) {
    return separation(
        manhattan,
        coordinate[0][i] - centre[0],
        coordinate[1][i] - centre[1],
        coordinate[2][i] - centre[2]);
  }
}
