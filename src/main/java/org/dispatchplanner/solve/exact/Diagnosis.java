package org.dispatchplanner.solve.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.solve.Cause;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.problem.Incumbent;
import org.dispatchplanner.solve.problem.Problem;
import org.dispatchplanner.solve.problem.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Why a case that is proven infeasible is so, and the closest that one can come.
 *
 * @param causes by period
 */
public record Diagnosis(List<Cause> causes, @Nullable Schedule closest) {
  /** Each question asked of the exact solver gets this share of a solve's effort. */
  private static final double EFFORT_SHARE = 0.1;

  private static final int MOST_CAUSES = 24;

  public static Diagnosis of(PowerSystem asked, double fullEffort, Watch watch) {
    double effort = EFFORT_SHARE * fullEffort;
    List<Cause> causes = new ArrayList<>(StuckUnits.causes(asked, Problems.of(asked)));
    PowerSystem system = causes.isEmpty() ? asked : StuckUnits.freed(asked);
    // Tightened, so that a unit which must ramp down for a later stop is held back in good time.
    Problem problem = Problems.of(system).tightened();
    double[][] closestMw = ClosestSchedule.of(problem, effort, watch);
    int[] missed =
        IntStream.range(0, problem.periodCount())
            .filter(period -> closestMw == null || !problem.meets(period, closestMw[period]))
            .toArray();
    if (causes.isEmpty() || missed.length > 0) {
      Suspects first = firstFailing(problem, missed.length > 0 ? missed[0] : 0, effort, watch);
      causes.add(
          first.earliest == first.latest
              ? new FailingPeriod(
                      system, first.latest, upTo(problem, first.latest), closestMw, effort, watch)
                  .cause()
              : first.cause());
      for (int k = 0;
          k < missed.length && causes.size() < MOST_CAUSES && !watch.shouldStop();
          k++) {
        Problem alone = problem.withPeriods(List.of(problem.period(missed[k]).alone()));
        if (missed[k] > first.earliest && attempt(alone, effort, watch).isInfeasible()) {
          causes.add(new FailingPeriod(system, missed[k], alone, closestMw, effort, watch).cause());
        }
      }
    }
    causes.sort(Comparator.comparingInt(Cause::period));
    return new Diagnosis(causes, closestMw == null ? null : new Schedule(closestMw));
  }

  /**
   * For a case that was neither met nor proven infeasible: no causes, only the closest schedule.
   */
  public static Diagnosis withoutCauses(PowerSystem system, double fullEffort, Watch watch) {
    double[][] closestMw =
        ClosestSchedule.of(Problems.of(system).tightened(), EFFORT_SHARE * fullEffort, watch);
    return new Diagnosis(List.of(), closestMw == null ? null : new Schedule(closestMw));
  }

  /** All periods before the earliest can be met; those up to the latest cannot all be. */
  private record Suspects(int earliest, int latest) {
    Cause cause() {
      return new Cause(
          earliest + 1,
          "No schedule was found that meets this period after those before it. The first period that cannot be met lies between this one and period "
              + (latest + 1)
              + "; a higher --effort may narrow that.");
    }
  }

  /**
   * Seeks the first period that cannot be met along with all before it. Those before {@code from}
   * can be.
   */
  private static Suspects firstFailing(Problem problem, int from, double effort, Watch watch) {
    int low = from;
    int high = problem.periodCount() - 1;
    // The answer is usually at or just after the start, so gallop before bisecting.
    for (int stride = 0; low < high; stride = Math.min(2 * stride + 1, high)) {
      int probe = Math.min(low + stride, (low + high) / 2);
      Incumbent attempt = attempt(upTo(problem, probe), effort, watch);
      if (attempt.isInfeasible()) {
        high = probe;
      } else if (attempt.exists()) {
        low = probe + 1;
      } else {
        break;
      }
    }
    return new Suspects(low, high);
  }

  private static Problem upTo(Problem problem, int period) {
    return problem.withPeriods(problem.periods().subList(0, period + 1));
  }

  private static Incumbent attempt(Problem problem, double effort, Watch watch) {
    return ExactSolver.solve(problem.costless(), effort, watch);
  }
}
