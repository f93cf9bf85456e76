package org.pcenter.distance;

/** How the distance between two points is measured. */
public enum Metric {
  /** The straight line. */
  EUCLIDEAN,
  /** The sum of the differences in x and y. */
  MANHATTAN,
  /** The great circle in kilometres, on a sphere of radius 6371.0088; x is the longitude. */
  HAVERSINE
}
