package org.dispatchplanner.search;

/** The function to minimise. */
@FunctionalInterface
public interface Objective {
  /**
   * The value at a point inside the box; positive infinity or NaN where there is none. It may move
   * the point, as a repair does, and the search then carries on from there. It must not keep it.
   */
  double valueAt(double[] point);

  /** Asked now and then. Once true, the search ends with the best point that it has. */
  default boolean isCancelled() {
    return false;
  }
}
