package org.dispatchplanner.cli;

import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.Status;
import org.dispatchplanner.solve.Work;

/** The exit codes that users' scripts rely on. */
final class ExitCode {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_SOLUTION = 4;
  static final int INTERRUPTED = 130;

  private ExitCode() {}

  static int of(Solution solution) {
    if (solution.work().ending() == Work.Ending.INTERRUPTED) {
      return INTERRUPTED;
    }
    return of(solution.status());
  }

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case NO_SOLUTION -> NO_SOLUTION;
    };
  }
}
