package org.dispatchplanner.search;

/** How AGA and the gradient hybrids size their moves. The other algorithms need no such choice. */
public enum Steps {
  /**
   * As the papers print them. That suits a smooth function whose coordinates are of order 1, with
   * its minimum near the origin.
   */
  PUBLISHED,

  /**
   * Free of the coordinates' units and origin, and wide enough for a function with flat steps. AGA
   * takes a random member as the origin of its crossover, and mutates in shares of each range. The
   * hybrids take differences across a random part of each range, and search for their step.
   */
  FITTED
}
