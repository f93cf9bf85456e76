package org.pcenter.assignment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.distance.Distances;
import org.pcenter.model.Instance;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;

/** Small assignments, set up from a matrix of costs with one row for each site. */
final class Layouts {
  static final double FAR = 99;

  private Layouts() {}

  /** The sites that {@code siteOf} names are open; the radius is just below {@link #FAR}. */
  static Assignment of(double[][] costs, double[] demands, double[] capacities, int... siteOf) {
    Problem problem =
        new Problem(
            Instance.builder(Distances.ofMatrix(costs))
                .demands(demands)
                .capacities(capacities)
                .p(costs.length)
                .build());
    Assignment assignment = new Assignment(problem, new Sizes(problem), 1);
    assignment.setRadius(FAR - 1);
    int[] open = Arrays.stream(siteOf).filter(site -> site >= 0).distinct().toArray();
    assignment.load(Plan.assigned(open, siteOf, FAR));
    return assignment;
  }

  static int[] sites(Assignment assignment) {
    return IntStream.range(0, assignment.problem().clientCount()).map(assignment::siteOf).toArray();
  }

  static double[] amounts(double... values) {
    return values;
  }
}
