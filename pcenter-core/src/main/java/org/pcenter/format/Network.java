package org.pcenter.format;

import java.util.Arrays;
import org.pcenter.distance.Distances;
import org.pcenter.distance.Graph;
import org.pcenter.model.Places;

/** Puts the clients and the sites on the nodes of a graph. */
final class Network {
  private Network() {}

  static Draft draft(String format, Graph graph, Places nodes, Reading reading) {
    int[] all = new int[nodes.size()];
    Arrays.setAll(all, i -> i);
    boolean inbound = reading.sitesAreDestinations(0, 0);
    return new Draft(
        format, new Side(nodes), Distances.ofNetwork(inbound ? graph.reversed() : graph, all, all));
  }
}
