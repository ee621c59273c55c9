package org.dispatchplanner.solve.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dispatchplanner.model.Network;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.programme.Programme;
import org.dispatchplanner.solve.programme.Terms;

/** Demand that goes unserved at each bus, where that has a price. */
final class LostLoadRows {
  private final boolean byBus;

  /** By period and bus. */
  private final int[][] lost;

  /**
   * By period, where some bus's demand is negative: the row that holds the lost load within the
   * system's demand.
   */
  final int[] totalRows;

  LostLoadRows(PowerSystem system, Programme programme, Injections injections) {
    Network network = system.network();
    byBus = network != null;
    lost = new int[system.periodCount()][0];
    totalRows = new int[lost.length];
    Arrays.fill(totalRows, Programme.NONE);
    for (int period = 0; period < lost.length && system.mayLoseLoad(); period++) {
      double totalMw = system.demandMw().at(period);
      double[] demandsMw = system.busDemandsMw(period);
      lost[period] = new int[demandsMw.length];
      Terms all = new Terms();
      for (int bus = 0; bus < demandsMw.length; bus++) {
        lost[period][bus] =
            demandsMw[bus] > 0
                ? programme.variable(
                    system.horizon().intervalHours() * system.lostLoadPrice(), 0, demandsMw[bus])
                : Programme.NONE;
        all.plus(1, lost[period][bus]);
        injections.supply(
            period, network == null ? "" : network.buses().get(bus).name(), 1, lost[period][bus]);
      }
      if (Arrays.stream(demandsMw).anyMatch(mw -> mw < 0)) {
        totalRows[period] = programme.row(-Programme.INFINITY, all, totalMw);
      }
    }
  }

  double totalMw(int period, double[] values) {
    return each(period, values).sum();
  }

  List<Double> byBusMw(int period, double[] values) {
    return byBus ? each(period, values).boxed().toList() : List.of();
  }

  /** An engine's rounding must not pass for lost load. */
  private DoubleStream each(int period, double[] values) {
    return Arrays.stream(lost[period])
        .mapToDouble(
            variable ->
                variable == Programme.NONE
                        || values[variable] < Precision.FEASIBLE_MW / lost[period].length
                    ? 0
                    : values[variable]);
  }
}
