package org.dispatchplanner.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.excel.Book;
import org.dispatchplanner.report.excel.Chart;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Range;
import org.dispatchplanner.report.excel.Table;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.Solution;

/**
 * How the solution of a changed system differs from the first. They have the same units and
 * periods.
 */
public final class DifferenceReport {
  private static final int MOST_CHARTED = 20;
  private static final double SAME_MWH = 0.05;
  private static final double CENT = 0.01;

  private final Totals first;
  private final Totals changed;
  private final PowerSystem system;
  private final Book book;
  private final Page page;

  private record Total(String label, ToDoubleFunction<Totals> value) {}

  private DifferenceReport(Totals first, Totals changed, Book book, Page page) {
    this.first = first;
    this.changed = changed;
    this.system = first.system();
    this.book = book;
    this.page = page;
  }

  /** The changes are in words, such as "G3 is out". */
  public static Book of(Solution first, Solution changed, List<String> changes) {
    Book book = new Book(first.system().name());
    Page page =
        book.page("Difference")
            .onOnePage()
            .title("What if " + String.join(", and ", changes) + "?")
            .blank();
    Plan before = first.plan();
    Plan after = changed.plan();
    if (before == null || after == null) {
      page.paragraph(Wording.status(changed), after == null ? Look.BAD : Look.GOOD);
      changed.causes().forEach(cause -> page.paragraph(Wording.cause(cause), Look.BODY));
      if (after != null) {
        page.paragraph(
            "It costs " + Wording.cost(changed.system(), changed.totalCost()) + ".", Look.STRONG);
      }
      page.note(
          before == null
              ? "The first run had no schedule, so there is no difference to show."
              : "The first run cost " + Wording.cost(first.system(), first.totalCost()) + ".");
      return book;
    }
    DifferenceReport report =
        new DifferenceReport(
            new Totals(first.system(), before), new Totals(changed.system(), after), book, page);
    Wording.lostLoad(changed).ifPresent(text -> page.paragraph(text, Look.BAD));
    report.addVerdict(first, changed);
    report.addTotals();
    report.addUnits();
    report.addPeriods();
    return book;
  }

  /** Neither cost need be the optimum, so a difference within the gaps proves nothing. */
  private void addVerdict(Solution before, Solution after) {
    double firstCost = first.plan().audit().totalCost();
    double changedCost = changed.plan().audit().totalCost();
    double rise = changedCost - firstCost;
    page.paragraph(
        Math.abs(rise) < CENT / 2
            ? "The cost is the same."
            : "The cost %s by %s (%s)."
                .formatted(
                    rise > 0 ? "rises" : "falls",
                    Wording.cost(system, Math.abs(rise)),
                    Numbers.percent(Math.abs(rise / firstCost))),
        Look.STRONG);
    double least =
        Objects.requireNonNullElse(after.lowerBound(), Double.NEGATIVE_INFINITY) - firstCost;
    double most =
        changedCost - Objects.requireNonNullElse(before.lowerBound(), Double.NEGATIVE_INFINITY);
    if (Double.isInfinite(most - least)) {
      page.paragraph(
          "A run has no proven bound, so the least costs may differ by more, or by less.",
          Look.CAUTION);
    } else if (most - least >= CENT) {
      boolean eitherWay = least < -CENT && most > CENT;
      page.paragraph(
          "Within the two gaps, the least cost changes by between %s and %s.%s"
              .formatted(
                  Numbers.money(least),
                  Wording.cost(system, most),
                  eitherWay ? " That is too close to say which is cheaper." : ""),
          eitherWay ? Look.CAUTION : Look.NOTE);
    }
  }

  private void addTotals() {
    String money = ", " + Wording.costUnit(system);
    List<Total> totals =
        new ArrayList<>(
            List.of(new Total("Total cost" + money, run -> run.plan().audit().totalCost())));
    Stream.concat(first.costSplit().stream(), changed.costSplit().stream())
        .distinct()
        .sorted()
        .forEach(kind -> totals.add(new Total("   " + kind.label(), run -> run.cost(kind))));
    totals.add(new Total("Demand, MWh", Totals::demandMwh));
    totals.add(new Total("Average cost, " + Wording.priceUnit(system), Totals::averageCost));
    totals.add(
        new Total(
            "Highest "
                + Wording.priceName(system).toLowerCase(Locale.ROOT)
                + ", "
                + Wording.priceUnit(system),
            run -> run.prices().getMax()));
    SupplyFlow.in(system)
        .forEach(flow -> totals.add(new Total(flow.label + ", MWh", run -> run.mwh(flow))));
    if (system.hasEmissions()) {
      totals.add(new Total("Emissions, t", Totals::emissionsT));
    }
    Table table = page.heading("In all").table(totals.size());
    table.text("Figure", row -> totals.get(row).label());
    addPair(
        table, "", Format.TWO_DECIMALS, (run, row) -> totals.get(row).value().applyAsDouble(run));
  }

  private void addUnits() {
    List<Integer> moved =
        IntStream.range(0, system.unitCount())
            .filter(unit -> movedMwh(unit) > SAME_MWH)
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> -movedMwh(unit)))
            .toList();
    if (moved.isEmpty()) {
      page.note("No unit's energy changes.");
      return;
    }
    Table table =
        book.page("Change by unit")
            .title("Change by unit")
            .note("The units whose energy changes, the most first.")
            .blank()
            .table(moved.size())
            .frozen();
    Range names = table.text("Unit", row -> system.units().get(moved.get(row)).name());
    Range change =
        addPair(table, " MWh", Format.ONE_DECIMAL, (run, row) -> run.unitMwh(moved.get(row)))
            .get(2);
    addPair(
        table,
        " " + system.currency(),
        Format.TWO_DECIMALS,
        (run, row) -> run.plan().audit().unitCosts().get(moved.get(row)));
    int count = Math.min(MOST_CHARTED, moved.size());
    page.chart(
        new Chart(
                "Change in energy" + (count < moved.size() ? ", the " + count + " largest" : ""),
                "",
                "MWh")
            .add(Chart.Kind.STACKED, "Change", names.part(0, count), change.part(0, count)));
  }

  private double movedMwh(int unit) {
    return Math.abs(changed.unitMwh(unit) - first.unitMwh(unit));
  }

  private void addPeriods() {
    if (system.periodCount() == 1) {
      return;
    }
    Table table =
        book.page("Change by period")
            .title("Change by period")
            .blank()
            .table(system.periodCount())
            .frozen();
    Range labels = table.numbers("Period", Format.WHOLE, period -> period + 1);
    TimeAxis axis =
        new TimeAxis(
            system,
            system.horizon().start() == null
                ? labels
                : table.cells("Start", period -> PeriodGrid.start(system, period)));
    addPair(
        table,
        " " + system.currency(),
        Format.TWO_DECIMALS,
        (run, period) -> run.plan().audit().periods().get(period).cost());
    List<Range> prices =
        addPair(table, " " + Wording.priceUnit(system), Format.TWO_DECIMALS, Totals::price);
    Chart chart = axis.chart(Wording.priceName(system), Wording.priceUnit(system));
    axis.add(chart, Chart.Kind.LINE, "First run", prices.get(0), Chart.DARK);
    page.chart(axis.add(chart, Chart.Kind.LINE, "What if", prices.get(1), Chart.colour(1)));
  }

  /** Adds the columns of the first run, the changed one and their difference, and returns them. */
  private List<Range> addPair(
      Table table, String unit, Format format, ToDoubleBiFunction<Totals, Integer> value) {
    Range before =
        table.numbers("First run" + unit, format, row -> value.applyAsDouble(first, row));
    Range after = table.numbers("What if" + unit, format, row -> value.applyAsDouble(changed, row));
    return List.of(
        before,
        after,
        table.numbers(
            "Change" + unit, format, row -> after.cell(row).value() - before.cell(row).value()));
  }
}
