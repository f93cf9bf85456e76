package org.pcenter.solve;

/**
 * The state of a run at one moment.
 *
 * @param seconds the time since the run began
 * @param value the best radius so far, or the fewest sites when the instance gives a radius;
 *     infinite before the first plan
 * @param lowerBound the proven bound on that value
 */
public record Progress(double seconds, double value, double lowerBound) {}
