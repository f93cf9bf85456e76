package org.pcenter.search;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pcenter.model.Instance;
import org.pcenter.solve.Progress;
import org.pcenter.solve.Result;
import org.pcenter.solve.Status;
import org.pcenter.solve.StopReason;
import org.pcenter.verify.Verifier;

/** Turns the end of a run into a verified {@link Result}. */
public final class Results {
  private Results() {}

  /**
   * The result of a plan.
   *
   * @throws IllegalStateException if the verifier rejects the plan, which is a fault of a search
   */
  public static Result of(Run run, Plan plan, double radiusBound) {
    Problem problem = run.problem();
    Allocation allocation = new Allocation(problem, plan);
    List<String> faults =
        Verifier.faults(problem.instance(), plan.open(), allocation.siteOf(), plan.radius(), 0);
    checkState(faults.isEmpty(), "the verifier rejected the plan: %s", faults);
    checkState(radiusBound <= plan.radius(), "the bound %s is above the radius", radiusBound);
    Status status = run.lower() == problem.levelOf(plan) ? Status.OPTIMAL : Status.FEASIBLE;
    int p = problem.instance().p().orElse(plan.open().length);
    return outcome(run, status, "", p, plan.radius(), radiusBound, allocation);
  }

  static Result withoutPlan(Run run, String explanation) {
    Problem problem = run.problem();
    Status status = run.lower() == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    double bound = problem.countsSites() && status == Status.UNKNOWN ? 0 : run.lower();
    int p = problem.instance().p().orElse(0);
    return outcome(run, status, explanation, p, Double.POSITIVE_INFINITY, bound, null);
  }

  private static Result outcome(
      Run run,
      Status status,
      String explanation,
      int p,
      double radius,
      double bound,
      @Nullable Allocation allocation) {
    boolean counted = run.problem().countsSites() && status != Status.INFEASIBLE;
    return new Outcome(
        run.problem().instance(),
        status,
        run.stopReason(),
        explanation,
        p,
        counted ? OptionalInt.of((int) run.lower()) : OptionalInt.empty(),
        radius,
        bound,
        allocation == null ? Double.NaN : allocation.meanDistance(),
        Optional.ofNullable(allocation).map(Allocation::criticalClient),
        allocation == null ? List.of() : allocation.sites(),
        allocation == null ? List.of() : allocation.assignments(),
        run.options().algorithm(),
        run.options().seed(),
        run.iterations(),
        run.iterationsToBest(),
        run.seconds(),
        run.secondsToBest(),
        run.history(),
        run.replications(),
        run.parameters());
  }

  private record Outcome(
      Instance instance,
      Status status,
      StopReason stopReason,
      String explanation,
      int p,
      OptionalInt pLowerBound,
      double radius,
      double lowerBound,
      double meanDistance,
      Optional<String> criticalClient,
      List<OpenSite> sites,
      List<Assignment> assignments,
      String algorithm,
      long seed,
      long iterations,
      long iterationsToBest,
      double seconds,
      double secondsToBest,
      List<Progress> history,
      List<Replication> replications,
      Map<String, Double> parameters)
      implements Result {
    @Override
    public double gap() {
      return hasPlan() && radius == lowerBound ? 0 : (radius - lowerBound) / radius;
    }

    @Override
    public String toString() {
      return hasPlan()
          ? status + ": radius " + radius + ", lower bound " + lowerBound + ", p " + p
          : status + ": " + explanation;
    }
  }
}
