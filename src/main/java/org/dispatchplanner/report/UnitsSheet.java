package org.dispatchplanner.report;

import java.util.List;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.report.excel.Chart;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Range;
import org.dispatchplanner.report.excel.Table;
import org.dispatchplanner.solve.UnitState;

/** A row for each unit: its energy, its cost and what holds it. */
final class UnitsSheet {
  /** More columns than this would be thinner than a printed line. */
  private static final int MOST_CHARTED = 300;

  private final PowerSystem system;
  private final Totals totals;
  private final Table table;
  private final Range names;
  private final Range minimum;
  private final Range maximum;
  private final Range output;

  UnitsSheet(Page page, Totals totals) {
    this.system = totals.system();
    this.totals = totals;
    boolean single = system.periodCount() == 1;
    page.note(
        single
            ? "Delivered cost is incremental cost times penalty factor. At the optimum, marginal units have the same one."
            : "Capacity factor is energy over what the maximum would give. \"Held by\" counts periods.");
    List<Unit> units = system.units();
    this.table = page.blank().table(units.size()).frozen();
    this.names = table.text("Unit", unit -> units.get(unit).name());
    this.minimum = table.numbers("Minimum MW", Format.ONE_DECIMAL, unit -> units.get(unit).minMw());
    this.maximum = table.numbers("Maximum MW", Format.ONE_DECIMAL, unit -> units.get(unit).maxMw());
    this.output =
        table.numbers(
            single ? "Output MW" : "Mean output MW",
            single ? Format.THREE_DECIMALS : Format.ONE_DECIMAL,
            unit -> totals.outputsMw(unit).average().orElseThrow());
    Range energy = table.numbers("Energy MWh", Format.ONE_DECIMAL, totals::unitMwh);
    Range cost =
        table.numbers(
            "Cost " + Wording.costUnit(system),
            Format.TWO_DECIMALS,
            totals.plan().audit().unitCosts()::get);
    table.numbers(
        "Average " + Wording.priceUnit(system), Format.TWO_DECIMALS, totals::unitCostPerMwh);
    table.numbers("Capacity factor", Format.PERCENT, totals::capacityFactor);
    if (single) {
      addMargins(totals.plan().states().get(0));
    }
    table.text("Held by", totals::bindings);
    table.total("Total", List.of(minimum, maximum, output, energy, cost));
  }

  private void addMargins(List<UnitState> states) {
    String perMwh = Wording.priceUnit(system);
    table.numbers(
        "Incremental cost " + perMwh,
        Format.FOUR_DECIMALS,
        unit -> states.get(unit).incrementalCost());
    table.numbers("Penalty factor", Format.FOUR_DECIMALS, unit -> states.get(unit).penaltyFactor());
    table.numbers(
        "Delivered cost " + perMwh,
        Format.FOUR_DECIMALS,
        unit -> PriceNotes.deliveredCost(states.get(unit)));
  }

  /** Each unit's output within its range. */
  Chart rangeChart() {
    int count = Math.min(MOST_CHARTED, totals.system().unitCount());
    String title =
        "Output within each unit's range"
            + (count < names.size() ? ", first " + count + " units" : "");
    Range units = names.part(0, count);
    return new Chart(title, "", "MW")
        .add(Chart.Kind.OVERLAID, "Maximum", units, maximum.part(0, count), Chart.PALE)
        .add(Chart.Kind.OVERLAID, "Output", units, output.part(0, count), Chart.colour(0))
        .add(Chart.Kind.DASHES, "Minimum", units, minimum.part(0, count), Chart.colour(1));
  }
}
