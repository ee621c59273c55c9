package org.dispatchplanner.solve.problem;

/** How closely the solvers work. All of it lies well inside the check's tolerance. */
public final class Precision {
  /** Two outputs this close are one output, parted by rounding. */
  public static final double SAME_MW = 1e-10;

  /** The most by which a schedule that a solver keeps may miss a constraint. */
  public static final double FEASIBLE_MW = 5e-8;

  /** An output this close to a limit or a corner counts as being on it. */
  public static final double TOUCHING_MW = 1e-6;

  /** A generous multiple of a double's relative error. */
  public static final double ROUNDING = 2e-15;

  /** What rounding may add to a sum of ramps. */
  public static final double RAMP_MW = 2e-10;

  /** A dual below this is the rounding of a limit that does not bind. */
  public static final double NO_PRICE = 1e-7;

  private Precision() {}

  /**
   * How closely the repair holds the balance and reserve, which rounding widens on the very largest
   * fleets.
   */
  public static double repairedMw(double totalMw) {
    return Math.max(1e-9, 16 * Math.ulp(totalMw));
  }

  /** What rounding can do to a sum of outputs of this size. A smaller miss proves nothing. */
  public static double sumSlackMw(double totalMw) {
    return 1e-9 + 1e-14 * Math.abs(totalMw);
  }

  public static boolean sameCost(double cost, double other) {
    return Math.abs(cost - other) <= 1e-12 * (1 + Math.abs(cost));
  }
}
