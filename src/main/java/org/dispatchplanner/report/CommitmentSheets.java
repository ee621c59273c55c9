package org.dispatchplanner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.excel.CellContent;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Range;
import org.dispatchplanner.report.excel.Table;
import org.dispatchplanner.verify.Switching;

/** The on/off chart, and the list of starts and stops. */
final class CommitmentSheets {
  private static final Look ON = Look.mark(Look.Face.REGULAR, 0xFFFFFF, 0x4477AA);
  private static final Look STARTS = Look.mark(Look.Face.BOLD, 0xFFFFFF, 0x1E5C34).signed("▸");
  private static final Look OUT = Mark.OFF.look();

  private CommitmentSheets() {}

  static void chart(Page page, Totals totals) {
    PowerSystem system = totals.system();
    page.row(
            CellContent.text("Legend").as(Look.NOTE),
            CellContent.text("on").as(ON).alignedRight(),
            CellContent.text("start").as(STARTS).alignedRight(),
            CellContent.text("outage").as(OUT).alignedRight())
        .blank();
    record Start(int period, String unit) {}
    Set<Start> starts =
        totals.switchings().stream()
            .filter(Switching::starts)
            .map(start -> new Start(start.period() - 1, start.unit()))
            .collect(Collectors.toSet());
    PeriodGrid grid = new PeriodGrid(page, system, "On");
    List<Range> lines = new ArrayList<>();
    for (OperatingLimits limits : OperatingLimits.of(system)) {
      int unit = lines.size();
      String name = limits.unit().name();
      lines.add(
          grid.line(
              name,
              Look.BODY,
              period ->
                  totals.isOn(period, unit)
                      ? CellContent.number(1, Format.WHOLE)
                          .as(starts.contains(new Start(period, name)) ? STARTS : ON)
                      : CellContent.EMPTY.as(limits.isOn(period) ? Look.BODY : OUT)));
    }
    grid.line(
        "Units on",
        Look.TOTAL,
        period ->
            CellContent.formula(
                    "SUM(" + grid.period(period, lines.size()) + ")",
                    totals.unitsOn(period),
                    Format.WHOLE)
                .as(Look.TOTAL));
    grid.margin(
        "Hours on",
        line ->
            line < lines.size()
                ? CellContent.number(
                        lines.get(line).values().sum() * totals.hours(), Format.GENERAL)
                    .as(Look.STRONG)
                : CellContent.EMPTY.as(Look.TOTAL));
  }

  static void switchings(Page page, Totals totals) {
    PowerSystem system = totals.system();
    List<Switching> switchings = totals.switchings();
    if (switchings.isEmpty()) {
      page.note("No unit starts or stops.");
      return;
    }
    page.note(
        "Each takes effect as its period begins. The hours are those in the state before, where known.");
    Table table = page.blank().table(switchings.size()).frozen();
    table.numbers("Period", Format.WHOLE, row -> switchings.get(row).period());
    if (system.horizon().start() != null) {
      table.cells("Time", row -> PeriodGrid.start(system, switchings.get(row).period() - 1));
    }
    table.text("Unit", row -> switchings.get(row).unit());
    table.text("Event", row -> Wording.event(switchings.get(row)));
    table.numbers(
        "After hours", Format.TWO_DECIMALS, row -> Wording.hoursBefore(switchings.get(row)));
    table.total(
        "Total",
        List.of(
            table.numbers(
                "Cost " + system.currency(),
                Format.TWO_DECIMALS,
                row -> switchings.get(row).cost())));
  }
}
