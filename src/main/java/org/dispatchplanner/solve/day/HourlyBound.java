package org.dispatchplanner.solve.day;

import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.convex.Duals;
import org.dispatchplanner.solve.convex.Polish;
import org.dispatchplanner.solve.period.PeriodSearch;
import org.dispatchplanner.solve.problem.Incumbent;
import org.dispatchplanner.solve.problem.Period;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Problem;

/**
 * The bound from pricing the ramps instead of the balance: each period is then proven on its own.
 * It is tight where zones and valve points matter more than ramps do.
 */
final class HourlyBound {
  private HourlyBound() {}

  /** Raises the incumbent's bound, and offers it the periods' optima, polished to fit the ramps. */
  static void raise(Incumbent incumbent, Duals ramps, double effort, Watch watch) {
    Problem problem = incumbent.problem();
    Problem charged =
        problem.mapDomains(
            (period, unit, domain) -> domain.charged(ramps.rampCharge(period, unit)));
    double bound = -ramps.rampAllowance(problem);
    List<double[]> outputMw = new ArrayList<>();
    for (Period period : charged.periods()) {
      if (incumbent.isSettled() || watch.shouldStop()) {
        return;
      }
      Incumbent alone = incumbent.forPart(problem.withPeriods(List.of(period.alone())));
      PeriodSearch.solve(alone, effort / problem.periodCount(), watch);
      bound +=
          alone.bound()
              - (alone.isInfeasible()
                  ? 0
                  : Precision.ROUNDING * problem.unitCount() * Math.abs(alone.bound()));
      if (alone.isInfeasible()) {
        break;
      } else if (alone.exists()) {
        outputMw.add(alone.outputMw()[0]);
      }
    }
    double[][] joinedMw = outputMw.toArray(new double[0][]);
    if (joinedMw.length == problem.periodCount()
        && !incumbent.offer(joinedMw)
        && problem.isCoupled()) {
      Polish.from(joinedMw, problem, incumbent, watch);
    }
    incumbent.raiseBound(bound);
  }
}
