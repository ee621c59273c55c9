package org.dispatchplanner.daily;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.input.series.Megawatts;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.series.TimeTable;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.model.Unit;

/** Matches a forecast's columns to units. A header is a unit's name, and perhaps a measure. */
final class UnitColumns {
  private UnitColumns() {}

  static Map<String, double[]> availableMw(TimeTable table, List<Unit> fleet, double hours) {
    Problems problems = new Problems();
    UnitNames<Unit> units = new UnitNames<>(fleet, Unit::name);
    Map<String, double[]> byUnit = new LinkedHashMap<>();
    for (Series column : table.columns()) {
      Unit unit = units.findInHeader(column.name());
      if (unit == null && column.hasFigures() && !column.header().phrase().equals("total")) {
        problems.add(
            column.label().place(),
            "no unit is called "
                + Problems.quote(column.name())
                + "; "
                + units.remedy(column.name()));
      } else if (unit != null
          && byUnit.put(
                  unit.name(),
                  Megawatts.available(
                      measured(column, unit), unit.name(), unit.maxMw(), hours, problems))
              != null) {
        problems.add(column.label().place(), "unit " + unit.name() + " has two columns; keep one");
      }
    }
    if (byUnit.isEmpty() && problems.count() == 0) {
      problems.add(table.place(), "no column is headed by a unit's name; add one");
    }
    problems.throwIfAny();
    return byUnit;
  }

  /** The "500 kW" in a unit's name says nothing about its column. */
  private static Series measured(Series column, Unit unit) {
    if (Header.of(unit.name()).measure().isNone()) {
      return column;
    }
    String rest = column.name().substring(Math.min(unit.name().length(), column.name().length()));
    return new Series(
        column.header().withMeasure(Header.of(rest).measure()), column.label(), column.cells());
  }
}
