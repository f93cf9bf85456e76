package org.pcenter.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Dijkstra's algorithm from one source, a node at a time. It is cut off at a limit, and its cost
 * depends only on the nodes that it reaches.
 */
final class ShortestPaths {
  private static final long FAR = Long.MAX_VALUE;

  private final Graph graph;
  private final long[] units;
  private final IntArrayList touched = new IntArrayList();
  private final PathHeap heap = new PathHeap();
  private long limit;
  private int origin = -1;

  ShortestPaths(Graph graph) {
    this.graph = graph;
    units = new long[graph.nodeCount()];
    Arrays.fill(units, FAR);
  }

  /** Starts again. Nodes a hair beyond the limit may still be reported. */
  void start(int source, double lengthLimit) {
    for (int i = 0; i < touched.size(); i++) {
      units[touched.getInt(i)] = FAR;
    }
    touched.clear();
    heap.clear();
    limit = unitsOf(lengthLimit);
    origin = source;
    relax(source, 0);
  }

  private long unitsOf(double length) {
    return (long) (length * graph.unitsPerLength * (1 + 1e-12));
  }

  /** Settles and returns the next nearest node, or -1 when none is left. */
  int next() {
    while (!heap.isEmpty()) {
      long reached = heap.leastKey();
      int node = (int) heap.pop();
      if (reached == units[node]) {
        for (int arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
          relax(graph.head[arc], reached + graph.length[arc]);
        }
        return node;
      }
    }
    return -1;
  }

  private void relax(int node, long reached) {
    if (reached <= limit && reached < units[node]) {
      if (units[node] == FAR) {
        touched.add(node);
      }
      units[node] = reached;
      heap.push(reached, node);
    }
  }

  /** The length of one shortest path. It resumes the last search if that had the same source. */
  double length(int source, int target, double lengthLimit) {
    if (source != origin || limit < unitsOf(lengthLimit)) {
      start(source, lengthLimit);
    }
    return lengthTo(target);
  }

  /** The length of the shortest path to a node, searching on as far as that takes. */
  double lengthTo(int node) {
    while (!heap.isEmpty() && heap.leastKey() < units[node]) {
      next();
    }
    return units[node] == FAR ? Double.POSITIVE_INFINITY : units[node] / graph.unitsPerLength;
  }
}
