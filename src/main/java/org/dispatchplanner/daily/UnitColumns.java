package org.dispatchplanner.daily;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.input.series.Megawatts;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.series.TimeTable;
import org.dispatchplanner.model.Unit;

/** Matches a table's columns to units. */
final class UnitColumns {
  private UnitColumns() {}

  static Map<String, double[]> availableMw(
      TimeTable table, List<Unit> fleet, double hours, ReadingLog log) {
    UnitNames<Unit> units = new UnitNames<>(fleet, Unit::name);
    Map<String, double[]> byUnit = new LinkedHashMap<>();
    for (Series column : table.columns()) {
      Unit unit = units.find(column.name().replaceFirst(" *\\(.*\\)$", ""));
      if (unit == null) {
        log.problem(
            column.label().place(),
            "no unit is called "
                + Problems.quote(column.name())
                + "; "
                + units.remedy(column.name()));
      } else {
        byUnit.put(
            unit.name(),
            Megawatts.available(column, unit.name(), unit.maxMw(), hours, log.problems()));
      }
    }
    log.problems().throwIfAny();
    return byUnit;
  }
}
