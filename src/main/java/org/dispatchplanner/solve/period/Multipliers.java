package org.dispatchplanner.solve.period;

/** The prices on the balance and the reserve, and the bound that they prove. */
record Multipliers(double energyPrice, double reservePrice, double bound) {
  static final Multipliers NONE = new Multipliers(0, 0, Double.NEGATIVE_INFINITY);
  static final Multipliers INFEASIBLE = new Multipliers(0, 0, Double.POSITIVE_INFINITY);

  Multipliers orBetter(Multipliers other) {
    return other.bound > bound ? other : this;
  }
}
