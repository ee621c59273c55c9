package org.dispatchplanner.solve.convex;

/** The prices of the constraints that tie outputs together, per MW and hour. */
public final class Duals {
  final double[] energy;
  final double[] reserve;

  /** By period and unit: positive where the rise into the period binds, negative for the fall. */
  final double[][] ramp;

  Duals(int periodCount, int unitCount) {
    energy = new double[periodCount];
    reserve = new double[periodCount];
    ramp = new double[periodCount + 1][unitCount];
  }

  public double energyPrice(int period) {
    return energy[period];
  }

  public double reservePrice(int period) {
    return Math.max(0, reserve[period]);
  }

  /** What one more MW in a period costs a unit through its ramps on either side. */
  double rampCharge(int period, int unit) {
    return ramp[period][unit] - ramp[period + 1][unit];
  }
}
