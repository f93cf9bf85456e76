package org.pcenter.proof;

/** A source of bounds, which works in steps so that a search can take turns with it. One thread. */
@FunctionalInterface
public interface Bounder {
  /**
   * Tries once to raise the run's bound.
   *
   * @return the effort that it spent in vain, in about seconds; NaN if it has nothing left to try
   */
  double climb();
}
