package org.pcenter.split;

import java.util.SplittableRandom;

/**
 * Guides a search for the most demand served. The cost is the demand that is not, and a step is
 * accepted by the Metropolis rule. The temperature falls in cycles, each longer than the last.
 */
final class Annealing implements Guide {
  /** A cycle starts at this share of what a site serves on average, and falls by this factor. */
  private static final double HOT = 0.02;

  private static final double FALL = 100;
  private static final int FIRST_STEPS_PER_SITE = 20;
  private static final int MOST_STEPS_PER_SITE = 2000;

  private final Network network;
  private final MinimumCut cut;
  private final SplittableRandom random;
  private final long[] demand;
  private int stepsPerSite = FIRST_STEPS_PER_SITE;
  private double progress = 0.5;
  private double cost;

  Annealing(Network network, MinimumCut cut, SplittableRandom random) {
    this.network = network;
    this.cut = cut;
    this.random = random;
    demand = network.sizes().demands();
  }

  @Override
  public double weight(int client) {
    return demand[client];
  }

  @Override
  public double rate() {
    return 1;
  }

  @Override
  public double cost() {
    cost = network.uncoveredDemand() + cut.deficit();
    return cost;
  }

  @Override
  public double allowedRise() {
    double perSite = (network.sizes().total() - cost) / Math.max(1, network.openSites().size());
    return -HOT * perSite * Math.pow(FALL, -progress) * Math.log(1 - random.nextDouble());
  }

  @Override
  public void afterStep() {
    progress += 1.0 / stepsPerSite / Math.max(1, network.openSites().size());
    if (progress > 1) {
      progress = 0;
      stepsPerSite = Math.min(MOST_STEPS_PER_SITE, 2 * stepsPerSite);
    }
  }
}
