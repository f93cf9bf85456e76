package org.pcenter.model;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcenter.distance.Distances;

/**
 * An immutable p-center problem: open at most p sites and assign each client to one of them, so
 * that the longest distance, the radius, is least.
 *
 * <p>Clients and sites are numbered from 0, in the order of their {@link Places}.
 */
public final class Instance {
  private final Builder given;
  private final double[] demands;
  private final double @Nullable [] capacities;

  private Instance(Builder given) {
    this.given = given;
    double[] asked = given.demands;
    if (asked == null) {
      asked = new double[given.clients.size()];
      Arrays.fill(asked, 1);
    }
    int decimals = Amounts.decimals(asked);
    demands = Amounts.truncate(asked, decimals);
    capacities = given.capacities == null ? null : Amounts.truncate(given.capacities, decimals);
  }

  /** Starts an instance whose sites and clients have the ids "1", "2" and so on. */
  public static Builder builder(Distances distances) {
    return builder(
        Places.numbered(distances.siteCount()),
        Places.numbered(distances.clientCount()),
        distances);
  }

  /** Starts an instance. */
  public static Builder builder(Places sites, Places clients, Distances distances) {
    return new Builder(sites, clients, distances);
  }

  /** Starts an instance that is like this one. */
  public Builder toBuilder() {
    return given.copy();
  }

  /** The candidate sites. */
  public Places sites() {
    return given.sites;
  }

  /** The clients. */
  public Places clients() {
    return given.clients;
  }

  /** The distance from each site to each client. */
  public Distances distances() {
    return given.distances;
  }

  /** The unit of the distances, such as "km", or "" where it is unknown. */
  public String unit() {
    return given.unit;
  }

  /** The number of sites to open, if it is set. */
  public OptionalInt p() {
    return given.p;
  }

  /** The radius to meet with the fewest sites, if that is the question in place of p. */
  public OptionalDouble radius() {
    return given.radius;
  }

  /** A client's demand; 1 unless demands were given. */
  public double demand(int client) {
    return demands[client];
  }

  /** Whether the sites have capacities. */
  public boolean isCapacitated() {
    return capacities != null;
  }

  /** A site's capacity; infinite where it has none. */
  public double capacity(int site) {
    return capacities == null ? Double.POSITIVE_INFINITY : capacities[site];
  }

  /** Whether the radius is the largest weight times distance. */
  public boolean isWeighted() {
    return given.weights != null;
  }

  /** A client's weight; 1 unless weights were given. */
  public double weight(int client) {
    return given.weights == null ? 1 : given.weights[client];
  }

  /** The ids of the sites that stay open. They count towards p. */
  public Set<String> fixed() {
    return given.fixed;
  }

  /** The ids of the sites that may not open. */
  public Set<String> excluded() {
    return given.excluded;
  }

  /** How many clients may go unserved. */
  public int outliers() {
    return given.outliers;
  }

  /** The radius is measured to each client's k-th nearest open site; this is k. */
  public int backup() {
    return given.backup;
  }

  /** Collects the parts of an instance. Arrays and collections are copied. */
  public static final class Builder {
    private final Places sites;
    private final Places clients;
    private final Distances distances;
    private String unit = "";
    private OptionalInt p = OptionalInt.empty();
    private OptionalDouble radius = OptionalDouble.empty();
    private double @Nullable [] demands;
    private double @Nullable [] capacities;
    private double @Nullable [] weights;
    private ImmutableSet<String> fixed = ImmutableSet.of();
    private ImmutableSet<String> excluded = ImmutableSet.of();
    private int outliers;
    private int backup = 1;

    private Builder(Places sites, Places clients, Distances distances) {
      this.sites = sites;
      this.clients = clients;
      this.distances = distances;
    }

    private Builder copy() {
      Builder copy = new Builder(sites, clients, distances);
      copy.unit = unit;
      copy.p = p;
      copy.radius = radius;
      copy.demands = demands;
      copy.capacities = capacities;
      copy.weights = weights;
      copy.fixed = fixed;
      copy.excluded = excluded;
      copy.outliers = outliers;
      copy.backup = backup;
      return copy;
    }

    /** Names the unit of the distances. */
    public Builder unit(String name) {
      unit = name;
      return this;
    }

    /** Asks for the least radius with this many sites. It replaces {@link #radius}. */
    public Builder p(int count) {
      p = OptionalInt.of(count);
      radius = OptionalDouble.empty();
      return this;
    }

    /** Asks for the fewest sites that serve everyone within a radius. It replaces {@link #p}. */
    public Builder radius(double limit) {
      radius = OptionalDouble.of(limit);
      p = OptionalInt.empty();
      return this;
    }

    /** Sets each client's demand. Decimals are exact to 15 digits of the total demand. */
    public Builder demands(double... byClient) {
      Amounts.check("demand", byClient, clients, false);
      demands = byClient.clone();
      return this;
    }

    /** Sets each site's capacity. Infinity stands for no limit. */
    public Builder capacities(double... bySite) {
      Amounts.check("capacity", bySite, sites, true);
      capacities = bySite.clone();
      return this;
    }

    /** Gives every site the same capacity. */
    public Builder capacity(double each) {
      double[] bySite = new double[sites.size()];
      Arrays.fill(bySite, each);
      return capacities(bySite);
    }

    /** Drops the capacities and keeps the demands. */
    public Builder uncapacitated() {
      capacities = null;
      return this;
    }

    /** Makes the radius the largest weight times distance. */
    public Builder weights(double... byClient) {
      Amounts.check("weight", byClient, clients, false);
      weights = Arrays.stream(byClient).map(Math::abs).toArray();
      return this;
    }

    /** Sets the sites that stay open. */
    public Builder fixed(Collection<String> siteIds) {
      fixed = ImmutableSet.copyOf(siteIds);
      return this;
    }

    /** Sets the sites that may not open. */
    public Builder excluded(Collection<String> siteIds) {
      excluded = ImmutableSet.copyOf(siteIds);
      return this;
    }

    /** Lets up to this many clients go unserved. */
    public Builder outliers(int count) {
      outliers = count;
      return this;
    }

    /** Measures the radius to each client's k-th nearest open site. */
    public Builder backup(int k) {
      backup = k;
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws InputException if the parts do not fit together
     */
    public Instance build() {
      Instance instance = new Instance(copy());
      Rules.check(instance);
      return instance;
    }
  }
}
