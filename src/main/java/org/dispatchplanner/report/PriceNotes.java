package org.dispatchplanner.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.UnitState;

/** Explains a price that no single unit's cost accounts for. */
final class PriceNotes {
  private static final double SAME_PRICE = 1e-4;
  private static final double SAME_MW = 1e-5;

  private PriceNotes() {}

  /** Empty for an ordinary price. */
  static String of(PowerSystem system, Plan plan, int period) {
    if (plan.prices().get(period).isEmpty()) {
      boolean priced = plan.prices().stream().anyMatch(OptionalDouble::isPresent);
      return priced ? "No price: no unit can rise." : "";
    }
    double price = plan.prices().get(period).getAsDouble();
    DoubleSummaryStatistics costs = deliveredCosts(plan.states().get(period));
    if (price < -SAME_PRICE) {
      return price > costs.getMin() - SAME_PRICE && setsPrice(plan.states().get(period), price)
          ? "Below zero: the unit that would rise costs less the more it produces."
          : "Below zero because of ramps: more demand here lets a cheap unit stay higher, which"
              + " saves more in the periods around it than the extra energy costs.";
    }
    if (price <= costs.getMax() + SAME_PRICE) {
      return "";
    }
    double requiredMw = system.reserve().requiredMw().at(period);
    boolean reserveBinds =
        requiredMw > 0 && plan.audit().periods().get(period).reserveHeldMw() < requiredMw + SAME_MW;
    return "Above every unit's cost because of "
        + (!reserveBinds ? "ramps" : system.periodCount() == 1 ? "reserve" : "ramps or reserve")
        + ": to serve more here, costly units must also take over from cheaper ones"
        + (system.periodCount() == 1 ? "." : " in the periods around it.");
  }

  private static boolean setsPrice(List<UnitState> states, double price) {
    return states.stream().anyMatch(state -> Math.abs(deliveredCost(state) - price) < SAME_PRICE);
  }

  private static DoubleSummaryStatistics deliveredCosts(List<UnitState> states) {
    return states.stream()
        .mapToDouble(PriceNotes::deliveredCost)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** Per MWh that reaches the load; not a number for a unit that is off. */
  static double deliveredCost(UnitState state) {
    return Objects.requireNonNullElse(state.incrementalCost(), Double.NaN) * state.penaltyFactor();
  }
}
