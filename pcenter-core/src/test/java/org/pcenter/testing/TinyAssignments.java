package org.pcenter.testing;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pcenter.model.Instance;

/** Every way to assign the clients of a tiny instance to some open sites within a radius. */
final class TinyAssignments {
  private final Instance instance;
  private final int[] open;
  private final int clients;
  private final BigDecimal[] demand;
  private final BigDecimal[] room;
  private final BigDecimal all;

  /** For each client, the mask of the open sites that may take its load. */
  private final int[] choices;

  TinyAssignments(Instance instance, int[] open, double radius) {
    this.instance = instance;
    this.open = open;
    clients = instance.clients().size();
    demand =
        IntStream.range(0, clients)
            .mapToObj(c -> Enumeration.decimal(instance.demand(c)))
            .toArray(BigDecimal[]::new);
    all = Arrays.stream(demand).reduce(ZERO, BigDecimal::add);
    room =
        Arrays.stream(open)
            .mapToDouble(instance::capacity)
            .mapToObj(capacity -> Double.isFinite(capacity) ? Enumeration.decimal(capacity) : all)
            .toArray(BigDecimal[]::new);
    choices = IntStream.range(0, clients).map(client -> choicesOf(client, radius)).toArray();
  }

  /** With backup k, a site takes the load only if it is the nearest of k sites in reach. */
  private int choicesOf(int client, double radius) {
    int[] inReach =
        IntStream.range(0, open.length)
            .filter(i -> Enumeration.cost(instance, open[i], client) <= radius)
            .toArray();
    return Arrays.stream(inReach)
        .filter(
            i ->
                Arrays.stream(inReach)
                        .filter(j -> distance(j, client) >= distance(i, client))
                        .count()
                    >= instance.backup())
        .map(i -> 1 << i)
        .sum();
  }

  private double distance(int slot, int client) {
    return instance.distances().between(open[slot], client);
  }

  boolean servesEnough() {
    if (instance.share().isPresent()) {
      return mostServed()
              .compareTo(all.multiply(Enumeration.decimal(instance.share().getAsDouble())))
          >= 0;
    }

    int unreached = IntStream.range(0, clients).map(c -> choices[c] == 0 ? 1 << c : 0).sum();
    if (!instance.isCapacitated() || Integer.bitCount(unreached) > instance.outliers()) {
      return Integer.bitCount(unreached) <= instance.outliers();
    }
    if (!instance.splitsDemand()) {
      return fits(0, instance.outliers());
    }
    return IntStream.range(0, 1 << clients)
        .filter(left -> Integer.bitCount(left) == instance.outliers() && (unreached & ~left) == 0)
        .anyMatch(left -> maximumFlow(left).add(demandOf(left)).compareTo(all) == 0);
  }

  private boolean fits(int client, int outliers) {
    if (client == clients) {
      return true;
    }
    for (int slot = 0; slot < open.length; slot++) {
      if (takes(slot, client) && with(client, slot, () -> fits(client + 1, outliers))) {
        return true;
      }
    }
    return outliers > 0 && fits(client + 1, outliers - 1);
  }

  private boolean takes(int slot, int client) {
    return (choices[client] >> slot & 1) == 1 && room[slot].compareTo(demand[client]) >= 0;
  }

  /** The slots that may take a client and have room for it. */
  private IntStream slots(int client) {
    return IntStream.range(0, open.length).filter(slot -> takes(slot, client));
  }

  private <T> T with(int client, int slot, Supplier<T> rest) {
    room[slot] = room[slot].subtract(demand[client]);
    T outcome = rest.get();
    room[slot] = room[slot].add(demand[client]);
    return outcome;
  }

  private BigDecimal demandOf(int mask) {
    return IntStream.range(0, clients)
        .filter(c -> (mask >> c & 1) == 1)
        .mapToObj(c -> demand[c])
        .reduce(ZERO, BigDecimal::add);
  }

  BigDecimal mostServed() {
    if (!instance.isCapacitated()) {
      return demandOf(IntStream.range(0, clients).map(c -> choices[c] == 0 ? 0 : 1 << c).sum());
    }
    return instance.splitsDemand() ? maximumFlow(0) : all.subtract(leastLost(0, ZERO, all));
  }

  private BigDecimal leastLost(int client, BigDecimal lost, BigDecimal toBeat) {
    if (client == clients || lost.compareTo(toBeat) >= 0) {
      return lost.min(toBeat);
    }
    BigDecimal best = toBeat;
    for (int slot : slots(client).toArray()) {
      BigDecimal before = best;
      best = with(client, slot, () -> leastLost(client + 1, lost, before));
    }
    return leastLost(client + 1, lost.add(demand[client]), best);
  }

  /** The least cut: some sites' capacities, and the demand of the clients who have other sites. */
  private BigDecimal maximumFlow(int leftOut) {
    BigDecimal least = all;
    for (int cut = 0; cut < 1 << open.length; cut++) {
      BigDecimal size = ZERO;
      for (int slot = 0; slot < open.length; slot++) {
        size = (cut >> slot & 1) == 1 ? size.add(room[slot]) : size;
      }
      for (int client = 0; client < clients; client++) {
        size =
            (choices[client] & ~cut) != 0 && (leftOut >> client & 1) == 0
                ? size.add(demand[client])
                : size;
      }
      least = least.min(size);
    }
    return least;
  }

  /** Infinite if not every client can be served. */
  double leastTotal() {
    if (!servesEnough()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!instance.isCapacitated()) {
      return IntStream.range(0, clients)
          .mapToDouble(
              c ->
                  instance.demand(c)
                      * slots(c).mapToDouble(slot -> distance(slot, c)).min().orElseThrow())
          .sum();
    }
    return instance.splitsDemand() ? cheapestFlow() : leastTotal(0, 0, Double.POSITIVE_INFINITY);
  }

  private double leastTotal(int client, double total, double toBeat) {
    if (client == clients || total >= toBeat) {
      return Math.min(total, toBeat);
    }
    double best = toBeat;
    for (int slot : slots(client).toArray()) {
      double before = best;
      double longer = total + instance.demand(client) * distance(slot, client);
      best = with(client, slot, () -> leastTotal(client + 1, longer, before));
    }
    return best;
  }

  private double cheapestFlow() {
    TinyFlow flow = new TinyFlow(clients + open.length + 2);
    int sink = clients + open.length + 1;
    for (int client = 0; client < clients; client++) {
      flow.addArc(0, 1 + client, demand[client], 0);
      for (int slot = 0; slot < open.length; slot++) {
        if ((choices[client] >> slot & 1) == 1) {
          flow.addArc(1 + client, 1 + clients + slot, all, distance(slot, client));
        }
      }
    }
    for (int slot = 0; slot < open.length; slot++) {
      flow.addArc(1 + clients + slot, sink, room[slot], 0);
    }
    return flow.leastCost(0, sink);
  }
}
