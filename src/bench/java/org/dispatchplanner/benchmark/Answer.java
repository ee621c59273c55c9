package org.dispatchplanner.benchmark;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.repair.Repair;
import org.dispatchplanner.solve.Observer;
import org.dispatchplanner.solve.Planner;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Work;
import org.dispatchplanner.verify.Audit;
import org.dispatchplanner.verify.Check;

/**
 * A timed solve whose schedule passed the independent check.
 *
 * @param cost the true cost; infinite when there was no schedule
 * @param bound the solver's own bound, on its own model; NaN without one
 * @param finished false when a limit ended the solve
 */
record Answer(double seconds, double cost, double bound, boolean finished) implements Serializable {
  /** The default solver's answer with its prices and its check, timed by the given meter. */
  static Answer ours(PowerSystem system, ToDoubleFunction<Runnable> meter) {

    Solution[] last = new Solution[1];
    double seconds =
        meter.applyAsDouble(
            () -> last[0] = Planner.solve(system, SolveOptions.DEFAULT, Observer.NONE));
    Solution solution = last[0];
    return new Answer(
        seconds,
        checkedCost(system, Objects.requireNonNull(solution.plan(), "no schedule").schedule()),
        Objects.requireNonNullElse(solution.lowerBound(), Double.NaN),
        solution.work().ending() == Work.Ending.FINISHED);
  }

  /** A peer's outputs meet only its own tolerances, so they are mended first, off its clock. */
  static double mendedCost(PowerSystem system, double[] outputsMw) {
    Repair repair = Repair.nearest(system);
    return repair.apply(outputsMw) < Double.POSITIVE_INFINITY
        ? checkedCost(system, repair.toSchedule(outputsMw))
        : Double.POSITIVE_INFINITY;
  }

  static double checkedCost(PowerSystem system, Schedule schedule) {
    Audit audit = Check.audit(system, schedule);
    if (!audit.passed()) {
      throw new IllegalStateException("an answer failed the check: " + audit.violations().get(0));
    }
    return audit.totalCost();
  }

  boolean isProven() {
    return gap() <= SolveOptions.DEFAULT.gap();
  }

  /** NaN, which meets no target, without a proof. */
  double provenSeconds() {
    return isProven() ? seconds : Double.NaN;
  }

  double gap() {
    return Solution.gap(cost, bound);
  }
}
