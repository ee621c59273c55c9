package org.dispatchplanner.search;

/** The shares of a market's members that are its best, its middle and its weakest. */
public record Groups(double first, double second, double third) {
  private static final double SUM_TOLERANCE = 0.011;

  public Groups {
    if (!(first > 0
        && second > 0
        && third > 0
        && Math.abs(first + second + third - 1) <= SUM_TOLERANCE)) {
      throw new IllegalArgumentException(
          "the group shares are "
              + (first + ", " + second + " and " + third)
              + "; give three shares above 0 that add up to 1, such as 0.2, 0.6 and 0.2");
    }
  }

  /** The rank, from 0, at which the second group starts. No group is left empty. */
  int secondFrom(int population) {
    return (int) Math.max(1, Math.min(population - 2, Math.round(first * population)));
  }

  int thirdFrom(int population) {
    long rank = Math.min(population - 1, Math.round((first + second) * population));
    return (int) Math.max(secondFrom(population) + 1, rank);
  }
}
