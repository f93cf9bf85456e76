package org.pcenter.cli.terminal;

import java.util.List;
import org.pcenter.solve.Result;
import org.pcenter.solve.Status;

/** The codes that the process ends with. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int NO_PLAN = 4;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}

  /** Any plan is a success, and only proofs throughout make the answer "infeasible". */
  public static int of(List<Result> results) {
    if (results.stream().anyMatch(Result::hasPlan)) {
      return OK;
    }
    return results.stream().allMatch(r -> r.status() == Status.INFEASIBLE) ? INFEASIBLE : NO_PLAN;
  }
}
