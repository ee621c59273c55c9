package org.dispatchplanner.daily;

import java.util.List;
import org.dispatchplanner.solve.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A day's answer.
 *
 * @param solution for the day alone: its periods, its cost, and a bound on it
 * @param lookAhead the longer horizon that it was cut from, or else the first that was tried
 */
record DayPlan(Solution solution, @Nullable LookAhead lookAhead, List<OtherCost> others) {
  record LookAhead(DayCase.Longer horizon, Solution solution) {
    boolean isUsed() {
      return solution.plan() != null;
    }
  }
}
