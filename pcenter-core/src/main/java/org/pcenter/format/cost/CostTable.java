package org.pcenter.format.cost;

import static org.pcenter.text.Phrases.count;
import static org.pcenter.text.Phrases.quote;
import static org.pcenter.text.Phrases.some;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcenter.distance.Distances;
import org.pcenter.format.draft.Amount;
import org.pcenter.format.draft.Draft;
import org.pcenter.format.draft.Flag;
import org.pcenter.format.draft.Matrices;
import org.pcenter.format.draft.Reading;
import org.pcenter.format.draft.Side;
import org.pcenter.format.place.Join;
import org.pcenter.format.place.PlaceTable;
import org.pcenter.format.place.Selection;
import org.pcenter.model.Places;

/** Final costs between origins and destinations, and the files of points that go with them. */
final class CostTable {
  /** Makes the distances between a choice of the places at each end. */
  interface Costs {
    Distances between(int[] sites, int[] clients, boolean inbound);
  }

  private final Reading reading;
  private final boolean named;
  private final boolean samePlaces;
  private final List<String> phrases = new ArrayList<>();

  /**
   * Starts a table.
   *
   * @param named whether the file gave the ids, rather than positions in it
   * @param samePlaces whether origin i is destination i, so that a file may choose among them
   */
  CostTable(boolean named, boolean samePlaces, Reading reading) {
    this.named = named;
    this.samePlaces = samePlaces;
    this.reading = reading;
  }

  /** The costs of a full matrix whose rows are origins. */
  static Costs dense(Matrices.Costs cells) {
    return (sites, clients, inbound) ->
        Matrices.bySite(
            sites.length,
            clients.length,
            (site, client) ->
                inbound
                    ? cells.at(clients[client], sites[site])
                    : cells.at(sites[site], clients[client]),
            false);
  }

  Draft draft(String format, Side allSites, Side allClients, boolean inbound, Costs costs) {
    Selection sites = Selection.all(allSites);
    Selection clients = Selection.all(allClients);
    // One file that lists all of the same places describes them in both roles.
    boolean shared = samePlaces && reading.has(Flag.SITES) != reading.has(Flag.CLIENTS);
    if (reading.has(Flag.SITES)) {
      Chosen chosen =
          choose(Flag.SITES, allSites, allClients, shared ? Amount.ALL : Amount.OF_SITES);
      sites = chosen.from(allSites, Amount.OF_SITES);
      clients =
          shared && chosen.isAll(allSites) ? chosen.from(allClients, Amount.OF_CLIENTS) : clients;
    }
    if (reading.has(Flag.CLIENTS)) {
      Chosen chosen =
          choose(Flag.CLIENTS, allClients, allSites, shared ? Amount.ALL : Amount.OF_CLIENTS);
      clients = chosen.from(allClients, Amount.OF_CLIENTS);
      sites = shared && chosen.isAll(allClients) ? chosen.from(allSites, Amount.OF_SITES) : sites;
    }
    Distances distances = costs.between(sites.indices, clients.indices, inbound);
    Draft draft = new Draft(format, sites.side, clients.side, distances).sayDirection(inbound);
    draft.phrases.addAll(phrases);
    CostChecks.ofCosts(draft, samePlaces && Arrays.equals(sites.indices, clients.indices), reading);
    return draft;
  }

  /** A file's rows: joined by id, or else, where the costs have no ids, taken in order. */
  private record Chosen(PlaceTable table, @Nullable Join join, boolean keepsUnlisted) {
    boolean isAll(Side all) {
      return join == null || join.places.length == all.size();
    }

    Selection from(Side all, Set<Amount> wanted) {
      if (join != null && keepsUnlisted) {
        return Selection.all(table.enrich(all, join.rowByPlace(), wanted));
      }
      if (join != null) {
        return Selection.of(all, join, wanted);
      }
      Places ids = table.ownPlaces();
      Selection inOrder =
          Selection.all(all.with(all.places().points().map(ids::withPoints).orElse(ids)));
      return new Selection(table.enrich(inOrder.side, inOrder.indices, wanted), inOrder.indices);
    }
  }

  private Chosen choose(Flag file, Side side, Side other, Set<Amount> wanted) {
    String noun = file == Flag.SITES ? "site" : "client";
    Places known = side.places();
    PlaceTable table = PlaceTable.read(file, wanted, known, reading);
    List<String> ids = named ? Join.ids(table, known) : table.idsAmong(known, true).orElse(null);
    Join join =
        ids == null
            ? null
            : new Join(table, ids, known, id -> named && other.places().indexOf(id) >= 0);
    if (!named
        && table.size() == known.size()
        && (join == null || join.places.length < known.size())) {
      phrases.add(noun + "s in the order of " + table.source().name());
      return new Chosen(table, null, false);
    }
    if (join == null) {
      throw table
          .source()
          .error(
              "it has "
                  + count(table.size(), "row")
                  + " for "
                  + count(known.size(), noun)
                  + "; list each once, in the order of the matrix, or turn the matrix round with --sites-are");
    }
    if (join.places.length == 0 && join.strangers().isEmpty()) {
      throw table
          .source()
          .error(
              "its ids are at the other end of the costs from the "
                  + noun
                  + "s, which look like "
                  + quote(known.id(0))
                  + "; turn the costs round with --sites-are");
    }
    reportMismatches(join, known, noun);
    phrases.add(Selection.describe(file, table));
    return new Chosen(table, join, !samePlaces && join.places.length < known.size());
  }

  /** Warns of ids on only one side, and refuses them where they leave the question in doubt. */
  private void reportMismatches(Join join, Places known, String noun) {
    String file = join.table.source().name();
    List<String> absent = join.absent();
    boolean wrongColumn = join.places.length * 2 < Math.min(join.table.size(), known.size());
    // Where the file chooses the places, a misspelt id would drop one.
    boolean misspelt = samePlaces && !absent.isEmpty();
    if (!named || wrongColumn || misspelt) {
      join.refuseStrangers(noun, "correct the ids, or check --id-column and --sites-are");
    }
    if (!named && !samePlaces) {
      join.refuseGaps(noun);
    }
    if (!join.strangers().isEmpty()) {
      reading.warn(
          file
              + " has "
              + noun
              + "s without any cost, which are left out: "
              + some(join.strangers()));
    }
    if (!absent.isEmpty()) {
      String outcome =
          samePlaces ? "are not " + noun + "s" : "stay " + noun + "s, without a position";
      reading.warn(file + " does not list " + some(absent) + ", so they " + outcome);
    }
  }
}
