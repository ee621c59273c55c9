package org.dispatchplanner.solve.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.formulation.CouplingRows;
import org.dispatchplanner.solve.formulation.EmissionRows;
import org.dispatchplanner.solve.formulation.SystemRows;
import org.dispatchplanner.solve.formulation.UnitVariables;
import org.dispatchplanner.solve.network.MonitoredLines;
import org.dispatchplanner.solve.programme.Programme;
import org.dispatchplanner.solve.programme.Terms;

/**
 * The rows that the master keeps: all of the formulation but the units' own. Stores, markets and
 * lost load keep their variables, and each unit has a stand-in for its on and its output, whose
 * entries say how its schedules count.
 */
final class MasterRows {
  private static final double NEGLIGIBLE = 1e-9;

  final Programme programme = new Programme();
  final CouplingRows coupling;
  final SystemRows rest;

  /** The variables from this one on are no unit's stand-ins. */
  final int firstOwnVariable;

  final List<Terms> columns;

  private final int periods;
  private final List<UnitVariables> units = new ArrayList<>();

  /** By unit: whether it counts in a row beyond the balance and the reserves, such as a cap. */
  private final boolean[] limited;

  /**
   * By row. The coupling rows of a period are one group, numbered as the period; any other row is
   * its own.
   */
  private final int[] groups;

  MasterRows(PowerSystem system, MonitoredLines lines) {
    periods = system.periodCount();
    coupling = new CouplingRows(system, programme);
    for (int unit = 0; unit < system.unitCount(); unit++) {
      units.add(new UnitVariables(unit, standIns(), standIns()));
    }
    firstOwnVariable = programme.variables().size();
    int couplingRows = size();
    rest = new SystemRows(system, units, EmissionRows.linear(system), lines, programme, coupling);
    rest.network.connect();
    columns = programme.columns();
    limited = new boolean[units.size()];
    units.forEach(
        unit ->
            limited[unit.index()] =
                IntStream.concat(Arrays.stream(unit.on()), Arrays.stream(unit.output()))
                    .anyMatch(variable -> !columns.get(variable).isEmpty()));
    groups = IntStream.range(0, size()).map(row -> periods + row - couplingRows).toArray();
    forEachCouplingRow((kind, period, row) -> groups[row] = period);
  }

  private interface Visitor {
    void accept(CouplingRows.Kind kind, int period, int row);
  }

  private void forEachCouplingRow(Visitor visitor) {
    for (CouplingRows.Kind kind : CouplingRows.Kind.values()) {
      for (int period = 0; period < periods; period++) {
        if (coupling.row(kind, period) != Programme.NONE) {
          visitor.accept(kind, period, coupling.row(kind, period));
        }
      }
    }
  }

  private int[] standIns() {
    return IntStream.range(0, periods).map(period -> programme.variable(0, 0, 0)).toArray();
  }

  int size() {
    return programme.rows().size();
  }

  int group(int row) {
    return groups[row];
  }

  int groupCount() {
    return Arrays.stream(groups).max().orElseThrow() + 1;
  }

  /** Its one finite limit, or the level of an equation. */
  double required(int row) {
    Programme.Row limits = programme.rows().get(row);
    return Double.isFinite(limits.lower()) ? limits.lower() : limits.upper();
  }

  /** The nearest dual that a row can have: 0 or more for a floor, and 0 or less for a ceiling. */
  double admissible(int row, double dual) {
    Programme.Row limits = programme.rows().get(row);
    return Double.isInfinite(limits.upper())
        ? Math.max(0, dual)
        : Double.isInfinite(limits.lower()) ? Math.min(0, dual) : dual;
  }

  Terms entriesOf(int unit, UnitSchedule schedule) {
    double[] byRow = new double[groups.length];
    forEachCouplingRow((kind, period, row) -> byRow[row] = schedule.of(kind)[period]);
    for (int period = 0; period < periods && limited[unit]; period++) {
      columns.get(units.get(unit).on()[period]).addTo(byRow, schedule.on[period] ? 1 : 0);
      columns.get(units.get(unit).output()[period]).addTo(byRow, schedule.outputMw[period]);
    }
    return sparse(byRow);
  }

  /** Of some units that are on in one period, and hold no reserve. */
  Terms entriesOf(int period, int[] members, IntToDoubleFunction outputMw) {
    double[] byRow = new double[groups.length];
    byRow[coupling.row(CouplingRows.Kind.BALANCE, period)] =
        Arrays.stream(members).mapToDouble(outputMw).sum();
    for (int unit : members) {
      columns.get(units.get(unit).output()[period]).addTo(byRow, outputMw.applyAsDouble(unit));
    }
    return sparse(byRow);
  }

  private static Terms sparse(double[] byRow) {
    Terms entries = new Terms();
    for (int row = 0; row < byRow.length; row++) {
      entries.plus(Math.abs(byRow[row]) > NEGLIGIBLE ? byRow[row] : 0, row);
    }
    return entries;
  }

  /** By unit: what the rows' duals pay it. */
  IntFunction<RowPrices> pricesAt(double[] duals) {
    RowPrices common = couplingPrices(duals);
    return unit -> {
      if (!limited[unit]) {
        return common;
      }
      RowPrices own = common.copy();
      for (int period = 0; period < periods; period++) {
        own.on[period] = columns.get(units.get(unit).on()[period]).dot(duals);
        own.energy[period] += columns.get(units.get(unit).output()[period]).dot(duals);
      }
      return own;
    };
  }

  private RowPrices couplingPrices(double[] duals) {
    RowPrices prices = new RowPrices(periods);
    forEachCouplingRow((kind, period, row) -> prices.of(kind)[period] = duals[row]);
    return prices;
  }

  /** No values of the master's own variables cost more than this. */
  double mostOwnCost() {
    return programme.variables().stream()
        .mapToDouble(
            variable ->
                Math.max(variable.cost() * variable.lower(), variable.cost() * variable.upper()))
        .sum();
  }
}
