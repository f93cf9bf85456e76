package org.pcenter.solve;

/** What is known about a result, whatever made the run stop. */
public enum Status {
  /** There is a plan, and a proof that none is better. */
  OPTIMAL,
  /** There is a plan; a better one may exist. */
  FEASIBLE,
  /** There is a proof that no plan exists. */
  INFEASIBLE,
  /** No plan was found, and none was proven impossible. */
  UNKNOWN
}
