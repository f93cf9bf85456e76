package org.pcenter.exact;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.pcenter.proof.Verdict;

/** One call of CP-SAT: on one thread, silent, with a limit on effort and a way to stop it. */
final class Session {
  private static final long POLL_MILLIS = 10;

  private final CpSolver solver = new CpSolver();

  Session(double effort) {
    parameters()
        .setNumWorkers(1)
        .setMaxDeterministicTime(effort)
        .setLinearizationLevel(2)
        .setCatchSigintSignal(false)
        .setLogToStdout(false);
  }

  /** The parameters, for a model that wants others. */
  SatParameters.Builder parameters() {
    return solver.getParameters();
  }

  /** Solves a model. Only INFEASIBLE is a proof: any limit or stop gives an undecided verdict. */
  Verdict decide(CpModel model, BooleanSupplier stop, Function<CpSolver, Verdict> answer) {
    CountDownLatch done = new CountDownLatch(1);
    Thread watcher = new Thread(() -> watch(done, stop), "pcenter-prover-watch");
    watcher.start();
    CpSolverStatus status;
    try {
      status = solver.solve(model);
    } finally {
      done.countDown();
      Uninterruptibles.joinUninterruptibly(watcher);
    }
    return switch (status) {
      case INFEASIBLE -> new Verdict.Impossible();
      case OPTIMAL, FEASIBLE -> answer.apply(solver);
      default -> new Verdict.Undecided();
    };
  }

  /** Asks again and again, since a request that comes before the search has begun is lost. */
  private void watch(CountDownLatch done, BooleanSupplier stop) {
    while (!Uninterruptibles.awaitUninterruptibly(done, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (stop.getAsBoolean()) {
        solver.stopSearch();
      }
    }
  }
}
