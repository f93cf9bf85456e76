package org.pcenter.format.network;

import static org.pcenter.text.Phrases.count;

import org.pcenter.distance.Graph;
import org.pcenter.format.cost.CostChecks;
import org.pcenter.format.cost.Links;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.IdIndex;
import org.pcenter.format.draft.Reading;
import org.pcenter.model.Places;

/** An edge list: distances are shortest paths, and of parallel edges the shortest counts. */
public final class EdgesFormat {
  private EdgesFormat() {}

  public static Draft read(Links links, Reading reading) {
    boolean allOneWay = reading.take(Flag.DIRECTED);
    IdIndex nodes = new IdIndex();
    Arcs arcs = new Arcs();
    CostChecks lengths = new CostChecks();
    long oneWay = 0;
    long twoWay = 0;
    for (int row = 0; row < links.size(); row++) {
      int from = nodes.add(links.origins.index.ids.get(links.origins.byRow.getInt(row)));
      int to = nodes.add(links.destinations.index.ids.get(links.destinations.byRow.getInt(row)));
      double there = links.costs[row];
      double back =
          links.reverseCosts != null
              ? links.reverseCosts[row]
              : allOneWay ? Double.POSITIVE_INFINITY : there;
      int before = arcs.size();
      if (Double.isFinite(there) && !links.noWayThere.get(row)) {
        arcs.add(from, to, there);
      }
      if (Double.isFinite(back) && !links.noWayBack.get(row)) {
        arcs.add(to, from, back);
      }
      oneWay += arcs.size() - before == 1 ? 1 : 0;
      twoWay += arcs.size() - before == 2 ? 1 : 0;
      lengths.see(there);
    }
    lengths.ofSentinel(reading);
    if (oneWay + twoWay < links.size()) {
      reading.warn(
          count(links.size() - oneWay - twoWay, "edge") + " without a cost counted as closed");
    }
    if (links.oneWayColumn >= 0 && oneWay == 0) {
      reading.warn(
          "column "
              + links.layout.columns.name(links.oneWayColumn)
              + " marks no edge as one-way; if all are, give --directed");
    }
    Graph graph = Network.graph(arcs, nodes.size(), true, links.source());
    boolean directed = oneWay > 0 || links.reverseCosts != null;
    Draft draft =
        Network.draft(
            links.layout.columns.format("an edge list"),
            graph,
            directed,
            Places.of(nodes.ids),
            reading);
    draft.unit = links.layout.unit();
    draft.phrases.add(0, links.layout.describe());
    if (oneWay > 0) {
      draft.say(count(oneWay, "one-way edge"));
    }
    return (twoWay > 0 ? draft.say(count(twoWay, "two-way edge")) : draft).say("shortest paths");
  }
}
