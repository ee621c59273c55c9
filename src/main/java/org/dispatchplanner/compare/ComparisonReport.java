package org.dispatchplanner.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.report.InputsSheet;
import org.dispatchplanner.report.Wording;
import org.dispatchplanner.report.excel.Book;
import org.dispatchplanner.report.excel.CellContent;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Table;
import org.dispatchplanner.report.schedule.ScheduleLine;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Status;

/** A comparison as a workbook. */
public final class ComparisonReport {
  private static final Format MONEY = Format.TWO_DECIMALS;

  private static final int MOST_DISPATCH_ROWS = 100_000;

  private ComparisonReport() {}

  /**
   * Lays out the report, ready to save.
   *
   * @param options those that the comparison was started with
   * @param command what to type to repeat it; may be empty
   */
  public static Book of(
      Comparison comparison, LoadedSystem source, SolveOptions options, String command) {
    PowerSystem system = comparison.system();
    ComparisonFindings findings = new ComparisonFindings(comparison);
    Book book = new Book(system.name());
    Page summary = book.page("Summary").onOnePage().title("Solvers compared: " + system.name());
    summary.note(Wording.extent(system)).blank();
    boolean solved = comparison.solvers().stream().anyMatch(solver -> solver.feasibleRuns() > 0);
    Optional<String> lostLoad = findings.lostLoad();
    lostLoad.ifPresent(text -> summary.paragraph(text, Look.BAD));
    summary.paragraph(
        findings.headline(), !solved ? Look.BAD : lostLoad.isPresent() ? Look.CAUTION : Look.GOOD);
    if (comparison.status() != Status.INFEASIBLE) {
      addSolvers(summary.blank(), comparison);
    }
    addList(summary, "Findings", findings.sentences(), Look.BODY);
    addList(summary, "Warnings", comparison.warnings(), Look.CAUTION);
    if (!comparison.heuristics().isEmpty()) {
      HeuristicSheets sheets = new HeuristicSheets(book, comparison);
      summary.chart(sheets.addConvergence());
      summary.chart(sheets.addRuns());
    }
    if (solved) {
      addBestDispatches(book.page("Best dispatches").title("Best dispatches, in MW"), comparison);
    }
    String names =
        comparison.solvers().stream().map(SolverRuns::solver).collect(Collectors.joining(", "));
    InputsSheet.add(book, source, system, options.withSolver(names), command);
    return book;
  }

  private static void addSolvers(Page page, Comparison comparison) {
    List<SolverRuns> solvers = comparison.solvers();
    Table table = page.table(solvers.size());
    table.text("Solver", row -> solvers.get(row).solver());
    table.numbers("Runs", Format.WHOLE, row -> solvers.get(row).runs().size());
    table.numbers("Feasible runs", Format.WHOLE, row -> solvers.get(row).feasibleRuns());
    table.numbers("Best", MONEY, row -> solvers.get(row).best());
    table.numbers("Mean", MONEY, row -> solvers.get(row).mean());
    table.numbers("Worst", MONEY, row -> solvers.get(row).worst());
    table.numbers("Standard deviation", MONEY, row -> solvers.get(row).standardDeviation());
    table.numbers("Mean excess", MONEY, row -> comparison.excess(solvers.get(row).mean()));
    table.numbers(
        "Mean excess %",
        Format.FINE_PERCENT, row -> comparison.relativeExcess(solvers.get(row).mean()));
    if (solvers.stream().anyMatch(solver -> solver.relaxedCost() != null)) {
      table.numbers("Relaxed objective", MONEY, row -> solvers.get(row).relaxedCost());
    }
    table.numbers("Evaluations a run", Format.WHOLE, row -> solvers.get(row).evaluations());
    table.numbers("Seconds a run", Format.TWO_DECIMALS, row -> solvers.get(row).seconds());
    page.note(
        "Costs are true costs in %s, and excess is over the %s. A solver that takes no seed runs once."
            .formatted(Wording.costUnit(comparison.system()), comparison.boundName()));
  }

  private static void addList(Page page, String heading, List<String> items, Look look) {
    if (!items.isEmpty()) {
      page.heading(heading);
      items.forEach(item -> page.paragraph(item, look));
    }
  }

  private static void addBestDispatches(Page page, Comparison comparison) {
    PowerSystem system = comparison.system();
    List<SolverRuns> solved =
        comparison.solvers().stream().filter(solver -> solver.bestSchedule() != null).toList();
    Schedule cheapest =
        Objects.requireNonNull(
            Collections.min(
                    solved, Comparator.comparingLong(solver -> Math.round(100 * solver.best())))
                .bestSchedule());
    List<ScheduleLine> lines =
        Stream.concat(
                ScheduleLine.of(system).stream(),
                ScheduleLine.of(system, ScheduleLine.Kind.LINK).stream())
            .toList();
    Differences differences = new Differences(system, cheapest);
    int count = lines.size();
    int periods = Math.min(system.periodCount(), Math.max(1, MOST_DISPATCH_ROWS / count));
    page.note(
        "Each solver's cheapest run. A marked output differs from the cheapest dispatch by more than %s, and not just by a swap between identical units.%s"
            .formatted(
                Figures.mw(Differences.SAME_MW),
                periods < system.periodCount()
                    ? " Only the first " + Numbers.count(periods, "period") + " are shown."
                    : ""));
    Table table = page.blank().table(count * periods).frozen();
    table.text(
        count == system.unitCount()
            ? "Unit"
            : lines.get(count - 1).isInBalance() ? "Source" : "Source or link",
        row -> lines.get(row % count).name());
    List<CellContent> costs =
        new ArrayList<>(List.of(CellContent.text("Cost " + Wording.costUnit(system))));
    if (system.periodCount() > 1) {
      table.numbers("Period", Format.WHOLE, row -> row / count + 1);
      costs.add(CellContent.EMPTY);
    }
    for (SolverRuns solver : solved) {
      Schedule schedule = Objects.requireNonNull(solver.bestSchedule());
      List<BitSet> marked =
          IntStream.range(0, periods)
              .mapToObj(period -> differences.in(schedule, period, lines))
              .toList();
      table.cells(
          solver.solver(),
          row ->
              CellContent.number(
                      lines.get(row % count).mw(schedule, row / count), Format.THREE_DECIMALS)
                  .as(marked.get(row / count).get(row % count) ? Look.CAUTION : Look.BODY));
      costs.add(CellContent.number(solver.best(), MONEY));
    }
    page.row(costs.stream().map(cell -> cell.as(Look.TOTAL)).toArray(CellContent[]::new));
  }
}
