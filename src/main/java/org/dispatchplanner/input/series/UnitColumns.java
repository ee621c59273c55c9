package org.dispatchplanner.input.series;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.input.table.Measure;

/**
 * Matches the columns of an availability table to units. A header is a name, and perhaps a measure.
 */
public final class UnitColumns {
  private UnitColumns() {}

  /**
   * Each unit's column, by the unit's name.
   *
   * @param wholeTable whether the table is about nothing else, so that every column must name a
   *     unit
   */
  public static Map<String, Series> of(
      TimeTable table, UnitNames<String> units, boolean wholeTable, Problems problems) {
    Map<String, Series> byUnit = new LinkedHashMap<>();
    for (Series column : table.columns()) {
      String unit = units.findInHeader(table.meaningOf(column));
      unit = unit != null ? unit : units.findInHeader(column.name());
      if (unit != null && byUnit.putIfAbsent(unit, withOwnMeasure(column, unit)) != null) {
        problems.add(column.label().place(), "unit %s has a second column here; keep one", unit);
      } else if (unit == null
          && column.hasFigures()
          && (wholeTable || Subject.AVAILABILITY.names(column.header()))
          && !column.header().phrase().equals("total")) {
        problems.add(
            column.label().place(),
            "no unit is called %s; %s",
            Problems.quote(column.name()),
            units.remedy(column.name()));
      }
    }
    return byUnit;
  }

  /** The "40 MW" in a unit's name is no unit of measure. */
  private static Series withOwnMeasure(Series column, String unit) {
    Measure inName = Header.of(unit).measure();
    if (inName.isNone() || !column.header().measure().equals(Header.of(column.name()).measure())) {
      return column;
    }
    int end =
        Math.min(Math.max(0, column.name().indexOf(unit)) + unit.length(), column.name().length());
    return column.withHeader(
        column.header().withMeasure(Header.of(column.name().substring(end)).measure()));
  }
}
