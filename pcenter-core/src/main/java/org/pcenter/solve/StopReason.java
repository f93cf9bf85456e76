package org.pcenter.solve;

/** Why a run ended. */
public enum StopReason {
  /** The plan was proven optimal, or the instance infeasible. */
  PROVED,
  /** The radius reached the target. */
  TARGET,
  /** The time ran out. */
  TIME_LIMIT,
  /** The iteration budget ran out. */
  ITERATION_LIMIT,
  /** The algorithm came to its own end. */
  COMPLETED,
  /** The listener cancelled the run, or the thread was interrupted. */
  INTERRUPTED
}
