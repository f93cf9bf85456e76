package org.pcenter.anneal;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing with Metropolis acceptance and one move at each temperature. Immutable, and
 * allocates nothing while it runs.
 */
public final class Annealer {
  private final Schedule schedule;
  private final StopRule stopRule;
  private final Consumer<Step> listener;

  /** An annealer that runs its schedule out. */
  public Annealer(Schedule schedule) {
    this(schedule, step -> false, step -> {});
  }

  private Annealer(Schedule schedule, StopRule stopRule, Consumer<Step> listener) {
    this.schedule = schedule;
    this.stopRule = stopRule;
    this.listener = listener;
  }

  /** A copy that also stops by this rule. */
  public Annealer until(StopRule rule) {
    return new Annealer(schedule, step -> stopRule.stops(step) || rule.stops(step), listener);
  }

  /** A copy that also tells this listener of the start and of each iteration. */
  public Annealer watchedBy(Consumer<Step> watcher) {
    return new Annealer(schedule, stopRule, listener.andThen(watcher));
  }

  /** Anneals from the current solution of the state, and returns the last step. */
  public Step run(Neighbourhood state, RandomGenerator random) {
    Step step = new Step(schedule.start(), state.cost());
    state.keepBest();
    listener.accept(step);
    while (step.iteration < schedule.iterations() && !stopRule.stops(step)) {
      step.iteration++;
      // u < exp(-delta / t), solved for the new cost, so that pricing can give up early.
      double limit = step.cost - step.temperature * Math.log(random.nextDouble());
      double proposed = state.propose(random, limit);
      if (proposed <= step.cost || proposed < limit) {
        state.accept();
        step.cost = state.cost();
      } else {
        state.reject();
      }
      if (step.cost < step.bestCost) {
        step.bestCost = step.cost;
        step.bestIteration = step.iteration;
        state.keepBest();
      }
      step.temperature = schedule.cooling().applyAsDouble(step.temperature);
      listener.accept(step);
    }
    return step;
  }
}
