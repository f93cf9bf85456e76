package org.pcenter.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.Instance;

/**
 * What a result file claims about one plan. Nothing in it has been checked. A number that the file
 * leaves out, or gives as null, is NaN.
 *
 * @param sites the open sites; empty if the result has no plan
 */
public record SavedResult(
    double p,
    double radius,
    double meanDistance,
    Rules rules,
    List<Site> sites,
    List<Link> assignments) {

  /** An open site and its totals. */
  public record Site(String id, double clients, double load, double capacity, double radius) {}

  /** Where one client goes; nowhere if it is an outlier. */
  public record Link(String client, @Nullable String site, double distance) {}

  /** The rules of the question that the result answers. */
  public record Rules(
      int outliers,
      int backup,
      @Nullable String weightColumn,
      double radiusLimit,
      List<String> fixed,
      List<String> excluded,
      boolean uncapacitated) {

    /** The plain question. */
    public static final Rules NONE = new Rules(0, 1, null, Double.NaN, List.of(), List.of(), false);
  }

  /** Gives a question this result's goal: its radius limit, or else its p. */
  public Instance.Builder askOf(Instance.Builder question) {
    return Double.isNaN(rules.radiusLimit())
        ? question.p(Double.isNaN(p) ? sites.size() : (int) p)
        : question.radius(rules.radiusLimit());
  }

  /** The ids of the open sites. */
  public List<String> siteIds() {
    return sites.stream().map(Site::id).toList();
  }

  /** The site id of each served client's id. */
  public Map<String, String> siteOfClient() {
    Map<String, String> siteOf = new LinkedHashMap<>();
    for (Link link : assignments) {
      if (link.site() != null) {
        siteOf.put(link.client(), link.site());
      }
    }
    return siteOf;
  }

  /** Whether any of its sites has a capacity. */
  public boolean hasCapacities() {
    return sites.stream().anyMatch(site -> !Double.isNaN(site.capacity()));
  }
}
