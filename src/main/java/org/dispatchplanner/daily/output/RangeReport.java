package org.dispatchplanner.daily.output;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dispatchplanner.daily.output.RangeSummary.Day;
import org.dispatchplanner.daily.output.RangeSummary.SolverTotal;
import org.dispatchplanner.daily.output.RangeSummary.UnitTotal;
import org.dispatchplanner.daily.store.OtherCost;
import org.dispatchplanner.daily.store.StoredDay;
import org.dispatchplanner.report.excel.Book;
import org.dispatchplanner.report.excel.CellContent;
import org.dispatchplanner.report.excel.Chart;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Range;
import org.dispatchplanner.report.excel.Table;
import org.dispatchplanner.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A range's summary as a workbook: in total, by day, by unit and by solver. */
final class RangeReport {
  private static final Format MONEY = Format.TWO_DECIMALS;

  private final RangeSummary range;
  private final List<Day> days;
  private final String currency;
  private final Book book;
  private final Page summary;

  private RangeReport(RangeSummary range) {
    this.range = range;
    this.days = range.days();
    this.currency = range.currency();
    String title = "Daily plans, " + range.first() + " to " + range.last();
    this.book = new Book(title);
    this.summary = book.page("Summary").onOnePage().title(title).blank();
  }

  static Book of(RangeSummary range) {
    RangeReport report = new RangeReport(range);
    report.addStatus();
    if (!report.days.isEmpty()) {
      report.addDays();
    }
    if (!range.units().isEmpty()) {
      report.addUnits();
    }
    if (range.solverTotals().size() > 1) {
      report.addSolvers();
    }
    return report.book;
  }

  private void addStatus() {
    List<Day> remarkable = days.stream().filter(day -> !day.remark().isEmpty()).toList();
    boolean complete =
        remarkable.isEmpty()
            && !days.isEmpty()
            && days.get(days.size() - 1).date().equals(range.last());
    summary.paragraph(range.progress() + ".", complete ? Look.GOOD : Look.BAD);
    remarkable.stream()
        .findFirst()
        .ifPresent(day -> summary.paragraph(day.date() + ": " + day.remark(), Look.CAUTION));
  }

  private void addDays() {
    Page page =
        book.page("Days")
            .title("Days")
            .note(
                "Each cost and bound is the day's own, without its look-ahead. So a day that spends something to be ready for the next is feasible, and not optimal.")
            .blank();
    Table table = page.table(days.size()).frozen();
    Range dates = dates(table);
    table.cells(
        "Status",
        row ->
            CellContent.text(days.get(row).status())
                .as(days.get(row).load() == null ? Look.BAD : Look.BODY));
    table.numbers("Revision", Format.WHOLE, row -> days.get(row).revision());
    Range cost = table.numbers("Cost " + currency, MONEY, row -> cost(row, range.mainSolver()));
    Range bound =
        table.numbers("Lower bound " + currency, MONEY, row -> days.get(row).lowerBound());
    Range energy =
        table.numbers(
            "Demand MWh", Format.ONE_DECIMAL, row -> load(row, StoredDay.Load::energyMwh));
    Range peak =
        table.numbers("Peak MW", Format.ONE_DECIMAL, row -> load(row, StoredDay.Load::peakMw));
    table.numbers(
        "Average " + currency + "/MWh",
        MONEY,
        row -> cost.cell(row).value() / energy.cell(row).value());
    if (days.stream().anyMatch(day -> !day.remark().isEmpty())) {
      table.text("Remark", row -> days.get(row).remark());
    }
    boolean allBounded = bound.values().count() == cost.values().count();
    table.total("Total", allBounded ? List.of(cost, bound, energy) : List.of(cost, energy));
    if (cost.values().count() > 0) {
      summary.heading("The days that have a plan");
      summary.fact(
          "Total cost", cost.sum().as(Look.STRONG), currency + ", by " + range.mainSolver());
      summary.fact("Demand", energy.sum(), "MWh");
      summary.fact(
          "Average cost",
          CellContent.number(cost.values().sum() / energy.values().sum(), MONEY),
          currency + "/MWh of demand");
      summary.fact(
          "Peak demand",
          CellContent.number(peak.values().max().orElseThrow(), Format.ONE_DECIMAL),
          "MW");
      summary.chart(
          new Chart("Cost by day", "", currency).add(Chart.Kind.STACKED, "Cost", dates, cost));
    }
  }

  private void addUnits() {
    List<UnitTotal> units = range.units();
    Table table =
        book.page("Units")
            .title("Units")
            .note("Over the days that have a plan.")
            .blank()
            .table(units.size())
            .frozen();
    table.text("Unit", row -> units.get(row).name());
    table.numbers("Days", Format.WHOLE, row -> units.get(row).days());
    Range energy =
        table.numbers("Energy MWh", Format.ONE_DECIMAL, row -> units.get(row).energyMwh());
    Range cost = table.numbers("Cost " + currency, MONEY, row -> units.get(row).cost());
    table.numbers(
        "Average " + currency + "/MWh",
        MONEY,
        row -> units.get(row).cost() / units.get(row).energyMwh());
    table.numbers(
        "Capacity factor",
        Format.PERCENT,
        row -> units.get(row).energyMwh() / units.get(row).capacityMwh());
    table.total("Total", List.of(energy, cost));
  }

  private void addSolvers() {
    List<SolverTotal> totals = range.solverTotals();
    List<String> solvers = totals.stream().map(SolverTotal::solver).toList();
    List<String> references =
        Stream.of(range.mainSolver(), "qp").distinct().filter(solvers::contains).toList();
    addSolverTotals(totals, references);
    range.lookAheadNotes().forEach(summary::note);
    Page page =
        book.page("Solvers")
            .title("Solvers by day")
            .note("Each starts the day from the main solver's plan for the day before.");
    range.lookAheadNotes().forEach(page::note);
    Table table = page.blank().table(days.size()).frozen();
    Range dates = dates(table);
    List<Range> costs =
        solvers.stream()
            .map(solver -> table.numbers(solver + " " + currency, MONEY, row -> cost(row, solver)))
            .toList();
    Chart chart = new Chart("Cost above " + range.mainSolver(), "", "% of the day's cost");
    for (String reference : references) {
      for (String solver : solvers.subList(1, solvers.size())) {
        if (!solver.equals(reference)) {
          Range excess =
              table.numbers(
                  solver + " above " + reference,
                  Format.FINE_PERCENT,
                  row -> OtherCost.excess(cost(row, solver), cost(row, reference)));
          if (reference.equals(range.mainSolver())) {
            chart.add(Chart.Kind.LINE, solver, dates, excess);
          }
        }
      }
    }
    table.total(
        "Total",
        costs.stream().filter(column -> column.values().count() == totals.get(0).days()).toList());
    summary.chart(chart, Page.LOW_CHART_ROWS);
  }

  private void addSolverTotals(List<SolverTotal> totals, List<String> references) {
    Table table =
        summary
            .heading(
                "Solvers, over the "
                    + Numbers.count(totals.get(0).days(), "day")
                    + " that all of them planned")
            .table(totals.size());
    table.text("Solver", row -> totals.get(row).solver());
    table.numbers("Cost " + currency, MONEY, row -> totals.get(row).cost());
    for (SolverTotal reference : totals) {
      if (references.contains(reference.solver())) {
        table.numbers(
            "Above " + reference.solver(),
            Format.FINE_PERCENT,
            row -> OtherCost.excess(totals.get(row).cost(), reference.cost()));
      }
    }
  }

  private Range dates(Table table) {
    return table.cells(
        "Date", row -> CellContent.time(days.get(row).date().atStartOfDay(), Format.DATE));
  }

  private @Nullable Double cost(int row, String solver) {
    return days.get(row).costs().get(solver);
  }

  private double load(int row, ToDoubleFunction<StoredDay.Load> figure) {
    StoredDay.Load load = days.get(row).load();
    return load == null ? Double.NaN : figure.applyAsDouble(load);
  }
}
