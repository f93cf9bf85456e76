package org.pcenter.solve;

/**
 * The state of a run at one moment.
 *
 * @param seconds the time since the run began
 * @param value the best so far of what is minimised: the radius, the number of sites, the demand
 *     left unserved or the total distance; infinite before the first plan
 * @param lowerBound the proven bound on that value
 */
public record Progress(double seconds, double value, double lowerBound) {}
