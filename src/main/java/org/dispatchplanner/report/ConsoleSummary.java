package org.dispatchplanner.report;

import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.report.text.Text;
import org.dispatchplanner.report.text.TextTable;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.verify.CostKind;

/** A solution on the console, in the order engineers read it: status, cost, totals, units. */
public final class ConsoleSummary {
  private ConsoleSummary() {}

  public static void print(Solution solution, PrintWriter out) {
    PowerSystem system = solution.system();
    printTitle(system, out);
    Wording.lostLoad(solution).ifPresent(out::println);
    out.println(Wording.status(solution));
    String cutShort = Wording.cutShort(solution);
    if (cutShort != null) {
      out.println(cutShort);
    }
    solution.causes().forEach(cause -> out.println("  " + Text.oneLine(Wording.cause(cause))));
    KeptOn.note(solution).ifPresent(out::println);
    Plan plan = solution.plan();
    Plan closest = solution.closest();
    if (plan != null) {
      out.println();
      figures(solution, new Totals(system, plan)).print(out);
      new PlanTables(system, plan).print(out);
    } else if (closest != null) {
      out.println();
      out.println(Wording.closest(closest));
      new PlanTables(system, closest).print(out);
    }
  }

  /** The system's name and size, and a blank line. */
  public static void printTitle(PowerSystem system, PrintWriter out) {
    out.println(Text.oneLine(system.name()));
    out.println(Wording.extent(system));
    out.println();
  }

  private static TextTable figures(Solution solution, Totals totals) {
    PowerSystem system = solution.system();
    double cost = totals.plan().audit().totalCost();
    TextTable table = new TextTable().left("", "").row("Total cost", Wording.cost(system, cost));
    addCostSplit(table, totals);
    Double bound = solution.lowerBound();
    if (bound != null) {
      table.row("Proven bound", Wording.cost(system, bound));
      table.row(
          "Gap", Wording.cost(system, cost - bound) + " (" + Numbers.gap(solution.gap()) + ")");
    }
    if (solution.relaxedCost() != null) {
      table.row("Relaxed cost", Wording.cost(system, solution.relaxedCost()));
    }
    OneBusComparison.of(solution)
        .ifPresent(
            found ->
                table.row(
                    "Congestion cost",
                    Wording.cost(system, found.congestionCost()) + " " + found.remark()));
    boolean single = system.periodCount() == 1;
    table.row(
        "Demand",
        energy(totals, totals.demandMwh())
            + (single ? "" : ", peak " + Numbers.fixed(totals.peakMw(), 1) + " MW"));
    if (system.losses() != null) {
      table.row("Losses", energy(totals, totals.lossMwh()));
    }
    if (system.mayLoseLoad()) {
      table.row(
          "Lost load",
          Wording.lostLoad(solution).isEmpty()
              ? "none"
              : energy(totals, totals.mwh(SupplyFlow.LOST_LOAD)));
    }
    addEmissions(table, totals);
    table.row(Wording.priceName(system), prices(totals));
    List<String> marginal = MarginNotes.marginalUnits(totals);
    if (!marginal.isEmpty()) {
      table.row(MarginNotes.label(marginal), MarginNotes.listed(marginal));
    }
    BusPrice.lowest(totals, totals.periods())
        .ifPresent(price -> addBusPrice(table, "Lowest", price, system));
    BusPrice.highest(totals, totals.periods())
        .ifPresent(price -> addBusPrice(table, "Highest", price, system));
    return table.row("Solver", Wording.solver(solution));
  }

  private static void addBusPrice(
      TextTable table, String extreme, BusPrice price, PowerSystem system) {
    table.row(
        extreme + " bus price",
        Numbers.fixed(price.perMwh(), 4)
            + " "
            + Wording.priceUnit(system)
            + ", "
            + price.where(system));
  }

  /** A single period's is given as power. */
  private static String energy(Totals totals, double mwh) {
    return totals.system().periodCount() == 1
        ? Numbers.fixed(mwh / totals.hours(), 3) + " MW"
        : Numbers.fixed(mwh, 1) + " MWh";
  }

  static void addCostSplit(TextTable table, Totals totals) {
    for (CostKind kind : totals.costSplit()) {
      String detail = Wording.costDetail(totals, kind);
      table.row(
          "  " + kind.label(),
          Wording.cost(totals.system(), totals.cost(kind))
              + (detail.isEmpty() ? "" : " (" + detail + ")"));
    }
  }

  static void addEmissions(TextTable table, Totals totals) {
    PowerSystem system = totals.system();
    if (!system.hasEmissions()) {
      return;
    }
    boolean capped = system.emissions().hasCap();
    table.row(
        "Emissions",
        Numbers.fixed(totals.emissionsT(), 1)
            + " t"
            + (capped
                ? ", against a cap of "
                    + Numbers.fixed(totals.overHorizon(system.emissions().capT()), 1)
                    + " t"
                : ""));
    if (capped && Double.isFinite(totals.capPrice())) {
      table.row(
          "Value of the cap",
          Numbers.fixed(totals.capPrice(), 4) + " " + Wording.capPriceUnit(system));
    }
  }

  private static String prices(Totals totals) {
    DoubleSummaryStatistics prices = totals.prices();
    if (prices.getCount() == 0) {
      return "none";
    }
    String lowest = Numbers.fixed(prices.getMin(), 4);
    String highest = Numbers.fixed(prices.getMax(), 4);
    return (lowest.equals(highest) ? lowest : lowest + " to " + highest)
        + " "
        + Wording.priceUnit(totals.system())
        + (totals.hasNetwork() ? ", " + Wording.WEIGHTED : "")
        + (totals.system().commitment() ? ", with on and off held" : "");
  }
}
