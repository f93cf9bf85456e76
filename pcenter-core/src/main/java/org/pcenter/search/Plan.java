package org.pcenter.search;

import org.jspecify.annotations.Nullable;

/** Open sites and their radius. A plan owns its arrays, and nobody modifies them. */
public final class Plan {
  private final int[] open;
  private final int @Nullable [] siteOf;
  private final double radius;
  private final @Nullable Service service;

  private Plan(int[] open, int @Nullable [] siteOf, double radius, @Nullable Service service) {
    this.service = service;
    this.open = open;
    this.siteOf = siteOf;
    this.radius = radius;
  }

  /** A plan in which each client goes to its nearest open site. Fixed sites are among the open. */
  public static Plan nearest(int[] open, double radius) {
    return new Plan(open.clone(), null, radius, null);
  }

  /** A plan that gives each client's site, or -1 for an outlier. */
  public static Plan assigned(int[] open, int[] siteOf, double radius) {
    return new Plan(open.clone(), siteOf.clone(), radius, null);
  }

  static Plan of(Service service) {
    return new Plan(service.open(), null, service.radius(), service);
  }

  /** The nearest sites, if they were worked out on the way to this plan. */
  @Nullable Service service() {
    return service;
  }

  public int[] open() {
    return open;
  }

  /** Each client's site, or null when each goes to its nearest. */
  public int @Nullable [] siteOf() {
    return siteOf;
  }

  /** The largest cost of a served client. */
  public double radius() {
    return radius;
  }
}
