package org.pcenter.model;

/** What makes one plan better than another. Later releases may add objectives. */
public enum Objective {
  /** The least radius, with p sites. */
  RADIUS,
  /** The fewest sites, within a given radius. */
  SITES,
  /** The most demand served within a given radius, with p sites. The other clients have no site. */
  SERVED,
  /** The least sum of demand times distance, and so the shortest mean trip, with p sites. */
  MEAN
}
