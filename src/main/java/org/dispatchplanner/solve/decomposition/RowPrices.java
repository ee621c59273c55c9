package org.dispatchplanner.solve.decomposition;

import org.dispatchplanner.solve.formulation.CouplingRows;

/** What a unit is paid, per MW over the whole period. The prices of reserve are 0 or more. */
final class RowPrices {
  final double[] energy;
  final double[] reserve;
  final double[] reserveDown;

  /** For being on, whatever the output. */
  final double[] on;

  RowPrices(int periods) {
    this(new double[periods], new double[periods], new double[periods], new double[periods]);
  }

  private RowPrices(double[] energy, double[] reserve, double[] reserveDown, double[] on) {
    this.energy = energy;
    this.reserve = reserve;
    this.reserveDown = reserveDown;
    this.on = on;
  }

  RowPrices copy() {
    return new RowPrices(energy.clone(), reserve.clone(), reserveDown.clone(), on.clone());
  }

  double[] of(CouplingRows.Kind kind) {
    return switch (kind) {
      case BALANCE -> energy;
      case RESERVE -> reserve;
      case RESERVE_DOWN -> reserveDown;
    };
  }
}
