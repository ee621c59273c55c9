package org.dispatchplanner.solve;

/** Follows a solve, and may end it early. Calls can come from any thread. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** The best cost and bound so far; each is infinite until there is one. Called often. */
  default void progress(double cost, double lowerBound) {}

  /** Once true, the solver returns the best schedule that it has. */
  default boolean isInterrupted() {
    return false;
  }
}
