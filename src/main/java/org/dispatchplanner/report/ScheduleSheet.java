package org.dispatchplanner.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.attribute.Resource;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.excel.CellContent;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Range;
import org.dispatchplanner.report.schedule.ScheduleLine;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.verify.Audit;
import org.dispatchplanner.verify.Check;
import org.dispatchplanner.verify.Constraint;
import org.jspecify.annotations.Nullable;

/** MW by period of each unit, store and market, with what holds each unit marked, and totals. */
final class ScheduleSheet {
  static final String NAME = "Schedule";

  /** They name a line or a bus, and a unit may have the same name. */
  private static final Set<Constraint> OF_NETWORK =
      Set.of(Constraint.LINE_LIMIT, Constraint.ISLAND_BALANCE, Constraint.LOST_LOAD);

  private final PowerSystem system;
  private final Plan plan;
  private final Format format;
  private final Set<Spot> violations;
  private final List<ScheduleLine> supply;
  private final PeriodGrid grid;
  private final List<Range> lines = new ArrayList<>();

  private record Spot(int period, @Nullable String unit) {}

  ScheduleSheet(Page page, Totals totals) {
    this.system = totals.system();
    this.plan = totals.plan();
    this.format = system.periodCount() == 1 ? Format.THREE_DECIMALS : Format.ONE_DECIMAL;
    this.violations =
        plan.audit().violations().stream()
            .filter(violation -> !OF_NETWORK.contains(violation.constraint()))
            .map(violation -> new Spot(violation.period() - 1, violation.unit()))
            .collect(Collectors.toSet());
    page.note("To check a copy that you have edited: dispatch check SYSTEM --schedule FILE");
    if (!system.storage().isEmpty() || !system.markets().isEmpty()) {
      page.note("Charging and sales are negative, so the energy of a store or a market is net.");
    }
    List<ScheduleLine> network = networkLines();
    if (!network.isEmpty()) {
      page.note(
          "Below the totals are the flows of any links, positive as the sheet Line data lists them, and any lost load by bus.");
    }
    addLegend(page);
    this.supply = ScheduleLine.of(system);
    this.grid = new PeriodGrid(page, system, "Unit", "Output MW", network.size());
    for (ScheduleLine line : supply) {
      boolean isUnit = line.kind() == ScheduleLine.Kind.UNIT;
      lines.add(
          grid.line(
              line.name(),
              isUnit ? Look.BODY : Look.STRONG,
              period -> isUnit ? output(period, line.index()) : other(period, line)));
    }
    grid.hints(system.unitCount(), (period, unit) -> UnitHint.of(totals, period, unit));
    addTotals();
    for (ScheduleLine line : network) {
      lines.add(grid.line(line.name(), Look.BODY, period -> other(period, line)));
    }
    if (system.periodCount() == 1) {
      grid.margin(
          "Held by",
          line ->
              CellContent.text(line < system.unitCount() ? totals.bindings(line) : "")
                  .as(lookOf(line)));
    } else {
      grid.margin("Energy MWh", this::energy);
    }
  }

  /** Every link, and the buses that lose load: with them, the sheet holds all that was chosen. */
  private List<ScheduleLine> networkLines() {
    // What is left out must stay within the check's tolerance, over all the buses together.
    double leastMw =
        Check.TOLERANCE_MW / 10 / Math.max(1, Resource.BUSES.in().apply(system).size());
    return ScheduleLine.ofNetwork(system).stream()
        .filter(
            line ->
                line.kind() == ScheduleLine.Kind.LINK
                    || IntStream.range(0, system.periodCount())
                        .anyMatch(period -> Math.abs(mw(line, period)) > leastMw))
        .toList();
  }

  private double mw(ScheduleLine line, int period) {
    if (line.kind() == ScheduleLine.Kind.BUS_LOST_LOAD) {
      return plan.audit().accounts().network().get(period).lostLoadMw().get(line.index());
    }
    return line.kind().mw(plan.schedule(), period).isEmpty() ? 0 : line.mw(plan.schedule(), period);
  }

  private void addLegend(Page page) {
    Set<Mark> used = new TreeSet<>();
    for (int period = 0; period < system.periodCount(); period++) {
      for (int unit = 0; unit < system.unitCount(); unit++) {
        Optional.ofNullable(mark(period, unit)).ifPresent(used::add);
      }
    }
    if (violations.stream().anyMatch(spot -> spot.unit() != null)) {
      used.add(Mark.VIOLATION);
    }
    if (!used.isEmpty()) {
      Stream<CellContent> label = Stream.of(CellContent.text("Legend").as(Look.NOTE));
      page.row(Stream.concat(label, used.stream().map(Mark::legend)).toArray(CellContent[]::new));
    }
    page.blank();
  }

  private @Nullable Mark mark(int period, int unit) {
    return violations.contains(new Spot(period, system.units().get(unit).name()))
        ? Mark.VIOLATION
        : Mark.of(plan.states().get(period).get(unit).binding());
  }

  private CellContent output(int period, int unit) {
    Mark mark = mark(period, unit);
    // Where a unit can be on at 0 MW, a zero would not tell.
    CellContent cell =
        system.commitment()
                && system.units().get(unit).minMw() == 0
                && !plan.schedule().isOn(period, unit)
                && plan.schedule().outputMw(period, unit) == 0
            ? CellContent.text("off").alignedRight()
            : CellContent.number(plan.schedule().outputMw(period, unit), format);
    return mark == null ? cell : cell.as(mark.look());
  }

  private CellContent other(int period, ScheduleLine line) {
    double mw = mw(line, period);
    boolean lost =
        (line.kind() == ScheduleLine.Kind.LOST_LOAD
                || line.kind() == ScheduleLine.Kind.BUS_LOST_LOAD)
            && Math.abs(mw) > Check.TOLERANCE_MW;
    return CellContent.number(mw, format)
        .as(
            violations.contains(new Spot(period, line.name()))
                ? Mark.VIOLATION.look()
                : lost ? Look.BAD : Look.BODY);
  }

  private void addTotals() {
    List<Audit.Period> periods = plan.audit().periods();
    Range total =
        grid.line(
            system.hasOtherSupply() ? "Total supply" : "Total generation",
            Look.TOTAL,
            period -> grid.period(period, supply.size()).sum().as(Look.TOTAL));
    Range demand =
        grid.line(
            "Demand",
            Look.BODY,
            period -> CellContent.number(system.demandMw().at(period), format));
    Range losses =
        grid.line(
            "Losses",
            Look.BODY,
            period -> CellContent.number(periods.get(period).lossMw(), format));
    IntFunction<CellContent> shortfall =
        period -> {
          double mw = periods.get(period).shortfallMw();
          String formula =
              "ROUND("
                  + demand.part(period, 1)
                  + "+"
                  + losses.part(period, 1)
                  + "-"
                  + total.part(period, 1)
                  + ",5)";
          return CellContent.formula(formula, Math.rint(mw * 1e5) / 1e5, format)
              .as(Math.abs(mw) > Check.TOLERANCE_MW ? Look.BAD : Look.BODY);
        };
    lines.addAll(List.of(total, demand, losses, grid.line("Shortfall", Look.BODY, shortfall)));
  }

  private CellContent energy(int line) {
    double hours = system.horizon().intervalHours();
    String formula = "SUM(" + lines.get(line) + ")" + (hours == 1 ? "" : "*" + hours);
    return CellContent.formula(formula, lines.get(line).values().sum() * hours, format)
        .as(line == supply.size() ? Look.TOTAL : Look.STRONG);
  }

  private Look lookOf(int line) {
    return line == supply.size() ? Look.TOTAL : Look.BODY;
  }

  /** One unit's MW over the periods. */
  Range unit(int unit) {
    return lines.get(unit);
  }

  /** Every unit's MW in one period. */
  Range outputs(int period) {
    return grid.period(period, system.unitCount());
  }

  /** The MW of every line of one kind, in one period. */
  Range outputs(int period, ScheduleLine.Kind kind) {
    List<ScheduleLine.Kind> kinds = supply.stream().map(ScheduleLine::kind).toList();
    int first = kinds.indexOf(kind);
    return grid.period(period, supply.size()).part(first, kinds.lastIndexOf(kind) - first + 1);
  }

  /** Shows the number of each unit's chart group, for formulas to sum by. */
  Range addGroups(Map<Integer, Integer> groupByUnit) {
    return grid.margin(
            "Chart group",
            line -> CellContent.number(groupByUnit.get(line), Format.WHOLE).as(lookOf(line)))
        .part(0, system.unitCount());
  }
}
