package org.dispatchplanner.daily;

/** How a day, or a whole run, ended. */
public enum Ending {
  PLANNED,
  FAULT,
  BAD_INPUT,
  INFEASIBLE,
  NO_SOLUTION,
  INTERRUPTED
}
