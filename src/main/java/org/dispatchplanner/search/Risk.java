package org.dispatchplanner.search;

/**
 * A market's risk level, which moves in a straight line over the run (Ghorbani and Babaei, Eqs. 18
 * and 23). It is the size of a trade, as a share of all that a member holds.
 */
public record Risk(double start, double end) {
  public Risk {
    if (!(start >= 0 && start <= 1 && end >= 0 && end <= 1)) {
      throw new IllegalArgumentException(
          "a risk level runs from " + start + " to " + end + "; give levels from 0 to 1");
    }
  }

  double at(double progress) {
    return start - (start - end) * progress;
  }
}
