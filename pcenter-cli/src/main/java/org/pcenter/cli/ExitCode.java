package org.pcenter.cli;

import java.util.List;
import org.pcenter.solve.Result;
import org.pcenter.solve.Status;

/** The codes that the process ends with. */
final class ExitCode {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_PLAN = 4;
  static final int INTERRUPTED = 130;

  private ExitCode() {}

  /** Any plan is a success, and only proofs throughout make the answer "infeasible". */
  static int of(List<Result> results) {
    if (results.stream().anyMatch(Result::hasPlan)) {
      return OK;
    }
    return results.stream().allMatch(r -> r.status() == Status.INFEASIBLE) ? INFEASIBLE : NO_PLAN;
  }
}
