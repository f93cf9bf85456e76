package org.pcenter.testing;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The textbook minimum-cost maximum flow, in exact decimals: Bellman and Ford for every path. */
final class TinyFlow {
  private record Arc(int from, int to, BigDecimal cost) {}

  private final int nodes;

  /** Each arc is followed by its reverse. */
  private final List<Arc> arcs = new ArrayList<>();

  private final List<BigDecimal> room = new ArrayList<>();

  TinyFlow(int nodes) {
    this.nodes = nodes;
  }

  void addArc(int from, int to, BigDecimal capacity, double cost) {
    arcs.add(new Arc(from, to, new BigDecimal(cost)));
    arcs.add(new Arc(to, from, new BigDecimal(-cost)));
    room.addAll(List.of(capacity, ZERO));
  }

  double leastCost(int source, int sink) {
    BigDecimal total = ZERO;
    for (List<Integer> path = path(source, sink); !path.isEmpty(); path = path(source, sink)) {
      BigDecimal amount = path.stream().map(room::get).reduce(BigDecimal::min).orElseThrow();
      for (int arc : path) {
        room.set(arc, room.get(arc).subtract(amount));
        room.set(arc ^ 1, room.get(arc ^ 1).add(amount));
        total = total.add(amount.multiply(arcs.get(arc).cost()));
      }
    }
    return total.doubleValue();
  }

  private List<Integer> path(int source, int sink) {
    BigDecimal[] distance = new BigDecimal[nodes];
    int[] via = new int[nodes];
    distance[source] = ZERO;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < arcs.size(); i++) {
        Arc arc = arcs.get(i);
        if (room.get(i).signum() > 0 && distance[arc.from()] != null) {
          BigDecimal next = distance[arc.from()].add(arc.cost());
          if (distance[arc.to()] == null || next.compareTo(distance[arc.to()]) < 0) {
            distance[arc.to()] = next;
            via[arc.to()] = i;
            changed = true;
          }
        }
      }
    }
    List<Integer> path = new ArrayList<>();
    for (int node = sink;
        distance[sink] != null && node != source;
        node = arcs.get(via[node]).from()) {
      path.add(via[node]);
    }
    return path;
  }
}
