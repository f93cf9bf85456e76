package org.pcenter.anneal;

/**
 * Where a run stands. The annealer updates one such object in place, so a listener should copy the
 * figures that it wants to keep.
 */
public final class Step {
  long iteration;
  double temperature;
  double cost;
  double bestCost;
  long bestIteration;

  Step(double temperature, double cost) {
    this.temperature = temperature;
    this.cost = cost;
    bestCost = cost;
  }

  /** The number of moves tried so far. */
  public long iteration() {
    return iteration;
  }

  /** The temperature after that many moves. */
  public double temperature() {
    return temperature;
  }

  /** The cost of the current solution. */
  public double cost() {
    return cost;
  }

  /** The least cost so far. */
  public double bestCost() {
    return bestCost;
  }

  /** The iteration that first reached the least cost; 0 for the starting solution. */
  public long bestIteration() {
    return bestIteration;
  }
}
