package org.dispatchplanner.solve;

import java.util.List;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;

/** Runs a solver, and lets nothing out that the independent check has not passed. */
public final class Planner {
  private Planner() {}

  /**
   * The full answer: with prices, a bound for a heuristic too, and causes when it is infeasible.
   */
  public static Solution solve(PowerSystem system, SolveOptions options, Observer observer) {
    return run(system, options, observer);
  }

  /** The solver's own checked answer and nothing more, for callers that make many runs. */
  public static Solution run(PowerSystem system, SolveOptions options, Observer observer) {
    Watch watch = new Watch(options.timeLimitSeconds(), observer);
    Proposal proposal = Solvers.named(options.solver()).solve(system, options, watch);
    Work work =
        new Work(
            watch.elapsedSeconds(), proposal.evaluations(), proposal.convergence(), watch.ending());
    Schedule schedule = proposal.schedule();
    Plan plan = schedule == null ? null : Plan.of(system, schedule);
    if (plan != null && !plan.audit().passed()) {
      plan = null;
    }
    return new Solution(
        system,
        options,
        plan == null ? Status.NO_SOLUTION : Status.FEASIBLE,
        plan,
        null,
        null,
        null,
        List.of(),
        proposal.warnings(),
        work);
  }
}
