package org.pcenter.format;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.distance.Distances;

/** An instance while it is read: what the main file gave, to which other files may add. */
final class Draft {
  /** The name of the format, and the further phrases that say how it was read. */
  final String format;

  final List<String> phrases = new ArrayList<>();
  final Distances distances;
  Side sites;
  Side clients;
  String unit = "";

  /** The file's own p and its line, or line 0 where it has none. */
  long p;

  int pLine;

  Draft(String format, Side sites, Side clients, Distances distances) {
    this.format = format;
    this.sites = sites;
    this.clients = clients;
    this.distances = distances;
  }

  /** A draft in which every place is a client and a site. */
  Draft(String format, Side both, Distances distances) {
    this(format, both, both, distances);
  }

  Draft say(String phrase) {
    phrases.add(phrase);
    return this;
  }

  Draft withP(long value, int line) {
    p = value;
    pLine = line;
    return this;
  }

  /** Says which way the distances run. */
  Draft sayDirection(boolean sitesAreDestinations) {
    return say(sitesAreDestinations ? "sites are the destinations" : "sites are the origins");
  }
}
