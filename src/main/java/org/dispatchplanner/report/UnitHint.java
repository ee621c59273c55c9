package org.dispatchplanner.report;

import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.solve.Binding;
import org.dispatchplanner.solve.UnitState;

/** Why a unit is where it is in one period, in a sentence or two. */
final class UnitHint {
  private UnitHint() {}

  static String of(Totals totals, int period, int index) {
    PowerSystem system = totals.system();
    Unit unit = system.units().get(index);
    UnitState state = totals.plan().states().get(period).get(index);
    Double incremental = state.incrementalCost();
    double price = totals.unitPrice(period, index);
    return unit.name()
        + (system.periodCount() == 1 ? "" : ", " + Wording.when(system, period))
        + "\n"
        + reason(state.binding(), unit, period)
        + (incremental == null
            ? ""
            : "\nIncremental cost "
                + Numbers.money(incremental)
                + (Double.isNaN(price) ? "" : ", against a price of " + Numbers.money(price))
                + " "
                + Wording.priceUnit(system));
  }

  private static String reason(Binding binding, Unit unit, int period) {
    return switch (binding) {
      case OFF ->
          unit.availableMw().at(period) == 0 || unit.availableMw().at(period) < unit.minMw()
              ? "Off: it is not available"
              : "Off";
      case FIXED -> "Held at a fixed output";
      case MINIMUM -> "Held at its minimum";
      case MAXIMUM -> "Held at its maximum";
      case AVAILABILITY -> "Held by what is available, or by a start or stop limit";
      case RAMP -> "Held by its ramp";
      case ZONE_EDGE -> "Held at the edge of a prohibited zone";
      case VALVE_POINT -> "Held at a valve point";
      case BREAKPOINT -> "Held at a corner of its cost curve";
      case RESERVE -> "Held back for reserve";
      case MARGINAL -> "Marginal: free to follow the price";
    };
  }
}
