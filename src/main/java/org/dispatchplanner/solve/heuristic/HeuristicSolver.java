package org.dispatchplanner.solve.heuristic;

import java.util.List;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.Proposal;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Solver;
import org.dispatchplanner.solve.UnsuitableOptionsException;
import org.dispatchplanner.solve.Watch;

/** The heuristic that the options name. */
public final class HeuristicSolver implements Solver {
  public static List<String> names() {
    return List.of();
  }

  @Override
  public Proposal solve(PowerSystem system, SolveOptions options, Watch watch) {
    throw new UnsuitableOptionsException("there is no heuristic named " + options.solver());
  }
}
