/**
 * Simulated annealing for any problem. Stable.
 *
 * <p>Implement {@link org.pcenter.anneal.Neighbourhood}, and then:
 *
 * <pre>{@code
 * RandomGenerator random = new SplittableRandom(1);
 * Calibration rises = Calibration.walk(state, random, 1_000);
 * Schedule schedule =
 *     Schedule.geometric(rises.startTemperature(0.95), rises.finalTemperature(0.01), 100_000);
 * Step last = new Annealer(schedule).until(StopRule.target(0)).run(state, random);
 * }</pre>
 */
@NullMarked
package org.pcenter.anneal;

import org.jspecify.annotations.NullMarked;
