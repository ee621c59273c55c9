package org.dispatchplanner.solve.day;

import java.util.Arrays;
import org.dispatchplanner.solve.convex.Duals;

/** An energy price and a reserve price for each period. */
final class DayPrices {
  final double[] energy;
  final double[] reserve;

  DayPrices(int periodCount) {
    energy = new double[periodCount];
    reserve = new double[periodCount];
  }

  DayPrices reversed() {
    DayPrices reversed = new DayPrices(energy.length);
    Arrays.setAll(reversed.energy, period -> energy[energy.length - 1 - period]);
    Arrays.setAll(reversed.reserve, period -> reserve[energy.length - 1 - period]);
    return reversed;
  }

  static DayPrices of(Duals duals, int periodCount) {
    DayPrices prices = new DayPrices(periodCount);
    Arrays.setAll(prices.energy, duals::energyPrice);
    Arrays.setAll(prices.reserve, duals::reservePrice);
    return prices;
  }
}
