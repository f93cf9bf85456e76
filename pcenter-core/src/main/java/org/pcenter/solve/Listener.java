package org.pcenter.solve;

/** Watches a run and can end it. Calls come from the solver's threads and should return quickly. */
public interface Listener {
  /** Called, by one thread at a time, when the best plan or the lower bound improves. */
  default void onProgress(Progress progress) {}

  /** Called, by one thread at a time, with a remark for the user. */
  default void onNote(String note) {}

  /** Polled often, by several threads. Returning true ends the run with the best plan so far. */
  default boolean isCancelled() {
    return false;
  }
}
