package org.pcenter.format.cost;

import static java.util.Objects.requireNonNull;
import static org.pcenter.text.Phrases.count;
import static org.pcenter.text.Phrases.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.pcenter.distance.Distances;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.model.Places;
import org.pcenter.text.Phrases;

/** A table of final costs, one pair a row. It stays sparse: an absent pair is unreachable. */
public final class PairsFormat {
  private final Links links;
  private final Reading reading;
  private final int[] from;
  private final int[] to;
  private final int originCount;
  private final int destinationCount;

  /** For each destination, the origin with the same id, or -1. */
  private final int[] twin;

  private final long sharedIds;

  /** The origins that have a row to themselves. */
  private final BitSet diagonal = new BitSet();

  private long distinctPairs;

  private PairsFormat(Links links, Reading reading) {
    this.links = links;
    this.reading = reading;
    from = links.origins.byRow.elements();
    to = links.destinations.byRow.elements();
    originCount = links.origins.index.size();
    destinationCount = links.destinations.index.size();
    twin = links.destinations.index.ids.stream().mapToInt(links.origins.index::indexOf).toArray();
    sharedIds = Arrays.stream(twin).filter(origin -> origin >= 0).count();
  }

  public static Draft read(Links links, boolean declared, Reading reading) {
    PairsFormat pairs = new PairsFormat(links, reading);
    pairs.survey();
    if (!declared && !links.layout.isFromMatrixTool() && pairs.couldBeEdges()) {
      throw links
          .source()
          .error(
              "its "
                  + count(links.size(), "row")
                  + " could be roads or final costs; give --format edges to find"
                  + " shortest paths along them, or --format pairs if only the listed pairs can be served");
    }
    return pairs.draft();
  }

  /** Finds the diagonal and the repeats, by walking the rows of one origin at a time. */
  private void survey() {
    int[] last = new int[originCount];
    Arrays.fill(last, -1);
    int[] previous = new int[links.size()];
    for (int row = 0; row < links.size(); row++) {
      previous[row] = last[from[row]];
      last[from[row]] = row;
      if (twin[to[row]] == from[row]) {
        diagonal.set(from[row]);
      }
    }
    int[] seenAt = new int[destinationCount];
    Arrays.fill(seenAt, -1);
    int conflict = -1;
    for (int origin = 0; origin < originCount; origin++) {
      for (int row = last[origin]; row >= 0; row = previous[row]) {
        int other = seenAt[to[row]];
        if (other < 0 || from[other] != origin) {
          seenAt[to[row]] = row;
          distinctPairs++;
        } else if (links.costs[other] != links.costs[row]) {
          conflict = row;
        }
      }
    }
    if (conflict >= 0) {
      reading.warn(
          "some pairs are listed again with another cost, such as "
              + quote(links.origins.index.ids.get(from[conflict]))
              + " to "
              + quote(links.destinations.index.ids.get(to[conflict]))
              + "; the least cost counts");
    }
  }

  /** Roads join one set of ids sparsely, and have no loop at every node. */
  private boolean couldBeEdges() {
    if (sharedIds == 0 || diagonal.cardinality() == sharedIds) {
      return false;
    }
    long ids = originCount + destinationCount - sharedIds;
    long fewer = Math.min(originCount, destinationCount);
    double filled =
        (distinctPairs - diagonal.cardinality())
            / ((double) originCount * destinationCount - sharedIds);
    boolean dense = filled == 1 || (sharedIds == fewer && ids > 5 && filled >= 0.75);
    boolean lopsided = 2 * fewer <= ids && distinctPairs >= 2 * ids;
    return !dense && !lopsided;
  }

  private Draft draft() {
    boolean same = sharedIds == originCount && sharedIds == destinationCount;
    Side origins = new Side(links.origins.places());
    Side destinations = same ? origins : new Side(links.destinations.places());
    for (int row = 0; same && row < links.size(); row++) {
      to[row] = twin[to[row]];
    }
    LinkColumns layout = links.layout;
    boolean inbound =
        (layout.site >= 0 && !reading.has(Flag.SITES_ARE))
            ? layout.site == layout.to
            : reading.sitesAreDestinations(originCount, destinationCount);
    Side sites =
        withAmounts(inbound ? destinations : origins, inbound ? to : from, Amount.OF_SITES);
    Side clients =
        withAmounts(inbound ? origins : destinations, inbound ? from : to, Amount.OF_CLIENTS);
    Draft draft =
        new CostTable(true, same, reading)
            .draft(
                layout.columns.format("a pair table"),
                sites,
                clients,
                inbound,
                (s, c, in) -> distances(s, c, in, same));
    draft.unit = layout.unit();
    draft.phrases.add(0, count(distinctPairs, "pair") + " " + layout.describe());
    return draft;
  }

  /** Takes each place's amount from its rows, which must agree. */
  private Side withAmounts(Side side, int[] placeOfRow, Set<Amount> wanted) {
    Side result = side;
    for (Amount amount : wanted) {
      double[] byRow = links.amounts.get(amount);
      if (byRow == null) {
        continue;
      }
      String column = links.layout.columns.name(requireNonNull(links.amountColumns.get(amount)));
      double[] byPlace = new double[side.size()];
      String fault = gather(amount, byRow, placeOfRow, side.places(), byPlace);
      if (fault.isEmpty()) {
        reading.take(amount.flag);
        result = result.with(amount, byPlace, column);
      } else if (amount == Amount.DEMAND
          && !reading.has(amount.flag, Flag.CAPACITY, Flag.CAPACITIES, Flag.SITES)
          && !links.amounts.containsKey(Amount.CAPACITY)) {
        reading.warn("column " + column + " is not used, because " + fault);
      } else {
        throw links
            .source()
            .error(
                "in column "
                    + column
                    + ", "
                    + fault
                    + "; each needs one value, so check --sites-are");
      }
    }
    return result;
  }

  /** Fills in each place's amount, and returns what is wrong, or "". */
  private static String gather(
      Amount amount, double[] byRow, int[] placeOfRow, Places places, double[] byPlace) {
    Arrays.fill(byPlace, Double.NaN);
    for (int row = 0; row < byRow.length; row++) {
      int place = placeOfRow[row];
      if (Double.isNaN(byPlace[place])) {
        byPlace[place] = byRow[row];
      } else if (!Double.isNaN(byRow[row]) && byRow[row] != byPlace[place]) {
        return "the "
            + amount
            + " of "
            + quote(places.id(place))
            + " is both "
            + Phrases.plain(byPlace[place])
            + " and "
            + Phrases.plain(byRow[row]);
      }
    }
    for (int place = 0; place < byPlace.length; place++) {
      if (!amount.allows(byPlace[place])) {
        return "the " + amount + " of " + quote(places.id(place)) + " is missing";
      }
    }
    return "";
  }

  private Distances distances(int[] sites, int[] clients, boolean inbound, boolean same) {
    int[] siteOf = inverse(sites, inbound ? destinationCount : originCount);
    int[] clientOf = inverse(clients, inbound ? originCount : destinationCount);
    int loops = same ? originCount - diagonal.cardinality() : 0;
    int[] site = new int[links.size() + loops];
    int[] client = new int[site.length];
    double[] cost = new double[site.length];
    int size = 0;
    for (int row = 0, loop = -1; row < site.length; row++) {
      boolean listed = row < links.size();
      loop = listed ? loop : diagonal.nextClearBit(loop + 1);
      site[size] = siteOf[!listed ? loop : inbound ? to[row] : from[row]];
      client[size] = clientOf[!listed ? loop : inbound ? from[row] : to[row]];
      cost[size] = listed ? links.costs[row] : 0;
      size += site[size] >= 0 && client[size] >= 0 ? 1 : 0;
    }
    return size == site.length
        ? Distances.ofPairs(sites.length, clients.length, site, client, cost)
        : Distances.ofPairs(
            sites.length,
            clients.length,
            Arrays.copyOf(site, size),
            Arrays.copyOf(client, size),
            Arrays.copyOf(cost, size));
  }

  private static int[] inverse(int[] chosen, int size) {
    int[] position = new int[size];
    Arrays.fill(position, -1);
    for (int i = 0; i < chosen.length; i++) {
      position[chosen[i]] = i;
    }
    return position;
  }
}
