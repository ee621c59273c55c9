package org.dispatchplanner.solve;

import java.util.List;

/**
 * What a solver spent.
 *
 * @param seconds the solver's own time, without the check or a bound found for it afterwards
 * @param evaluations of the cost; 0 for a solver that does not count them
 * @param convergence a heuristic's best cost as its evaluations went by
 */
public record Work(double seconds, long evaluations, List<Milestone> convergence, Ending ending) {
  public record Milestone(long evaluations, double cost) {}

  /** Why the solver stopped. Only a finished run repeats exactly. */
  public enum Ending {
    FINISHED,
    TIME_LIMIT,
    INTERRUPTED
  }

  public Work {
    convergence = List.copyOf(convergence);
  }
}
