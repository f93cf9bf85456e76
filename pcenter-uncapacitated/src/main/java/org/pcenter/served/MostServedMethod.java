package org.pcenter.served;

import java.util.function.ToLongFunction;
import org.pcenter.cover.FarthestFirst;
import org.pcenter.descent.CoveringMethod;
import org.pcenter.proof.Race;
import org.pcenter.search.Method;
import org.pcenter.search.Plan;
import org.pcenter.search.Problem;
import org.pcenter.search.Reach;
import org.pcenter.search.Run;
import org.pcenter.served.question.Offers;
import org.pcenter.served.question.Questions;
import org.pcenter.served.search.Aim;
import org.pcenter.served.search.Rounds;

/**
 * The default algorithm for the most demand served without capacities: a first plan, then the
 * annealing against the branch and bound.
 */
public final class MostServedMethod implements Method {
  private record Given(double radius, int sites) implements Aim {
    @Override
    public void choose() {}
  }

  private final ToLongFunction<Run> mostPairs;

  public MostServedMethod() {
    this(Questions::pairsThatFit);
  }

  /** Takes the number of pairs that one question may have. */
  MostServedMethod(ToLongFunction<Run> mostPairs) {
    this.mostPairs = mostPairs;
  }

  @Override
  public void search(Run run) {
    Problem problem = run.problem();
    Questions questions = new Questions(run, mostPairs.applyAsLong(run));
    int[] given = FirstPlan.given(run);
    new Offers(run).offer(FirstPlan.complete(run, questions.nearest(), given, 0));
    if (!run.stopped()) {
      Aim aim = new Given(problem.maxRadius(), problem.maxSites());
      Race.run(
          run,
          random -> new Rounds(run, questions, aim, given, random),
          () -> new ServedBounder(run, questions));
    }
  }

  /** Opens what is left of p, and shortens the trips of those who are served. */
  @Override
  public Plan refine(Run run, Plan plan) {
    Problem problem = run.problem();
    Plan refined = new CoveringMethod().refine(run, plan);
    if (problem.goal().valueOf(refined) <= problem.goal().valueOf(plan)) {
      return refined;
    }
    Reach reach = new Reach(problem);
    int[] open = new FarthestFirst(problem, reach, plan.open()).pad(problem.maxSites()).open();
    return reach.serve(open).plan();
  }

  @Override
  public Method forFollowUps() {
    return new CoveringMethod();
  }
}
