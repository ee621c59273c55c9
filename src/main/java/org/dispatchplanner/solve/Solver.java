package org.dispatchplanner.solve;

import org.dispatchplanner.model.PowerSystem;

/**
 * A method of solution. Its answer is only a proposal until the independent check has passed it.
 */
public interface Solver {
  Proposal solve(PowerSystem system, SolveOptions options, Watch watch);
}
