package org.dispatchplanner.solve;

import java.util.List;
import java.util.OptionalDouble;
import org.dispatchplanner.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A solver's unchecked answer.
 *
 * @param lowerBound negative infinity when there is none; positive infinity proves infeasibility
 * @param prices empty unless the solver found them on its way
 */
public record Proposal(
    @Nullable Schedule schedule,
    double lowerBound,
    @Nullable Double relaxedCost,
    long evaluations,
    List<Work.Milestone> convergence,
    List<String> warnings,
    List<OptionalDouble> prices) {

  public Proposal(
      @Nullable Schedule schedule,
      double lowerBound,
      @Nullable Double relaxedCost,
      long evaluations,
      List<Work.Milestone> convergence,
      List<String> warnings) {
    this(schedule, lowerBound, relaxedCost, evaluations, convergence, warnings, List.of());
  }

  public Proposal withPrices(List<OptionalDouble> found) {
    return new Proposal(
        schedule, lowerBound, relaxedCost, evaluations, convergence, warnings, found);
  }

  public static Proposal of(@Nullable Schedule schedule, double lowerBound) {
    return new Proposal(schedule, lowerBound, null, 0, List.of(), List.of());
  }

  public static Proposal infeasible() {
    return of(null, Double.POSITIVE_INFINITY);
  }

  public boolean provesInfeasible() {
    return lowerBound == Double.POSITIVE_INFINITY;
  }
}
