package org.dispatchplanner.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.text.Text;
import org.dispatchplanner.solve.Binding;
import org.dispatchplanner.solve.UnitState;

/** What a single period's incremental costs say, in the words of the console and the workbook. */
final class MarginNotes {
  private static final int MOST_NAMES = 5;
  private static final Set<Binding> CANNOT_RISE =
      EnumSet.of(Binding.OFF, Binding.FIXED, Binding.MAXIMUM, Binding.AVAILABILITY);

  private MarginNotes() {}

  /**
   * The units that can rise at the price; none over several periods, or where something else sets
   * it.
   */
  static List<String> marginalUnits(Totals totals) {
    return unitsWhere(
        totals,
        unit ->
            !CANNOT_RISE.contains(state(totals, unit).binding())
                && Math.abs(totals.deliveredCost(0, unit) - totals.unitPrice(0, unit))
                    < BusPrice.SAME);
  }

  static String label(List<String> marginalUnits) {
    return marginalUnits.size() == 1 ? "Marginal unit" : "Marginal units";
  }

  static String listed(List<String> units) {
    return Text.oneLine(Figures.listed(units, MOST_NAMES));
  }

  static Optional<String> negativeIncrementalCost(Totals totals) {
    List<String> falling =
        unitsWhere(
            totals,
            unit ->
                Objects.requireNonNullElse(state(totals, unit).incrementalCost(), 0.0)
                    < -BusPrice.SAME);
    return falling.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The incremental cost of "
                + listed(falling)
                + " is below zero: at this output a little more costs less an hour, because the curve falls there or its valve-point ripple falls faster than the rest of it rises.");
  }

  private static UnitState state(Totals totals, int unit) {
    return totals.plan().states().get(0).get(unit);
  }

  private static List<String> unitsWhere(Totals totals, IntPredicate holds) {
    PowerSystem system = totals.system();
    return IntStream.range(0, system.periodCount() == 1 ? system.unitCount() : 0)
        .filter(holds)
        .mapToObj(unit -> system.units().get(unit).name())
        .toList();
  }
}
