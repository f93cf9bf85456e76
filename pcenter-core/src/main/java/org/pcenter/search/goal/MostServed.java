package org.pcenter.search.goal;

import java.math.RoundingMode;
import java.util.function.Function;
import org.pcenter.model.Instance;
import org.pcenter.search.Allocation;
import org.pcenter.search.Demands;
import org.pcenter.search.Goal;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.search.Service;

/**
 * The most demand served within a radius by p sites. The value is the demand that is not served.
 */
final class MostServed implements Goal {
  private final Problem problem;

  MostServed(Problem problem) {
    this.problem = problem;
  }

  @Override
  public double valueOf(Plan plan) {
    return problem.allows(plan)
        ? shown(new Allocation(problem, plan).servedDemand())
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double rounded(double bound) {
    Demands demands = problem.demands();
    return bound > 0 ? demands.amount(demands.unitsIn(bound, RoundingMode.CEILING)) : 0;
  }

  @Override
  public double shown(double value) {
    Demands demands = problem.demands();
    return demands.amount(demands.total() - demands.unitsIn(value, RoundingMode.HALF_EVEN));
  }

  @Override
  public void begin(Run run) {
    boolean noChoice = problem.fixed().length == problem.maxSites();
    Service all = new Reach(problem).serve(noChoice ? problem.fixed() : problem.usable());
    run.raiseBound(shown(new Allocation(problem, all.plan()).servedDemand()));
  }

  @Override
  public double radiusOf(Service service) {
    double radius = 0;
    for (int client = 0; client < problem.clientCount(); client++) {
      double cost = service.cost(client);
      radius = cost <= problem.maxRadius() ? Math.max(radius, cost) : radius;
    }
    return radius;
  }

  @Override
  public String whyInfeasible(Function<Instance, Run> followUp) {
    throw new IllegalStateException("a proof that no plan exists, though a plan may serve nobody");
  }
}
