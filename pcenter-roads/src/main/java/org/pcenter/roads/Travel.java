package org.pcenter.roads;

/** How people travel, which decides the roads that they may use and their speeds. */
public enum Travel {
  /** By car. Farm tracks are closed unless they are given a speed. */
  CAR,
  /** By bicycle, which is pushed along footways but not against a one-way street. */
  BIKE,
  /** On foot. */
  FOOT
}
