package org.dispatchplanner.solve;

import java.util.Locale;

/** What is known of a case after solving. */
public enum Status {
  /** A checked schedule, proven within the requested gap. */
  OPTIMAL,
  /** A checked schedule. */
  FEASIBLE,
  /** Proven to have no schedule. */
  INFEASIBLE,
  /** No schedule was found, and none was proven impossible. */
  NO_SOLUTION;

  /** The name in result files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
