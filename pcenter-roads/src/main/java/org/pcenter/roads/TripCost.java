package org.pcenter.roads;

/** What a trip costs. */
public enum TripCost {
  /** The minutes of the quickest route. */
  TIME,
  /** The kilometres of the shortest route. */
  DISTANCE
}
