package org.dispatchplanner.input.fleet;

import java.util.Map;
import java.util.Set;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Measure;

/**
 * Stops at columns that would give a dispatch that looks right and is not, if read or passed over.
 */
final class DoubtfulColumns {
  /** Beside units this large, figures of 1 or less are more likely shares than MW. */
  private static final double LARGE_UNIT_MW = 20;

  private final UnitTable table;
  private final ReadingLog log;

  DoubtfulColumns(UnitTable table, ReadingLog log) {
    this.table = table;
    this.log = log;
  }

  void review(Column column) {
    if (column.values().findAny().isEmpty()) {
      return;
    }
    if (column.meaning == null && column.reason.equals(Column.UNKNOWN)) {
      unknown(column);
    } else if (column.is(Field.ZONES) || column.is(Field.ZONE_LOW)) {
      if (column.header.mentions(Set.of("operating", "operation", "range", "ranges"))
          && !column.mentions("prohibited", "go")
          && !column.header.mentions(Set.of("avoid"))
          && !table.isAbout("prohibited")) {
        refuseAllowedZones(column);
      }
    } else if (column.is(Field.MIN) && looksLikeShares(column)) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " may be in MW or a share of the maximum; add (MW) or (pu) to the header");
    } else if (column.is(Field.Kind.RAMP) && looksLikeShares(column)) {
      log.warn(
          column.label.place()
              + ": "
              + column.quoted()
              + " was read in MW/h; if it is a share of the maximum, add (pu) to the header");
    }
  }

  private void unknown(Column column) {
    boolean isRate =
        column.measure().power() == 1 && column.measure().time() < 0 && !column.mentions("agc");
    boolean hasFigures = column.typicalSize() > 0;
    if (column.mentions("zone") && column.mentions("allowed", "permitted", "feasible")) {
      refuseAllowedZones(column);
    } else if (isRate || namesConstraint(column)) {
      refuse(
          column,
          isRate || column.mentions("ramp")
              ? "ramp_up_mw_per_h, ramp_down_mw_per_h"
              : "linear, quadratic, prohibited_zones, valve amplitude, valve frequency");
    } else if (hasFigures
        && (column.mentions("loss", "losses", "bii")
            || (column.mentions("penalty") && column.mentions("factor")))) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " seems to give losses, which are read only as a matrix; put them under the title \"B matrix\", where a diagonal will do, or map the column to ignore with --columns");
    } else if (hasFigures && mayBeMissingTerm(column)) {
      refuse(column, "constant, linear, om_cost_per_mwh");
    }
  }

  private static boolean namesConstraint(Column column) {
    return (column.mentions("ramp", "prohibited", "valve", "quadratic", "linear")
            && !column.mentions("agc", "q", "10", "30")
            && !(column.mentions("ramp") && column.mentions("cost")))
        || (column.mentions("zone") && column.mentions("min", "max", "from", "to"));
  }

  /** It has the unit of a term that the table's curves lack. */
  private boolean mayBeMissingTerm(Column column) {
    Measure measure = column.measure();
    if (!measure.isMoney()
        || table.has(Field.LETTER)
        || column.mentions("startup", "shutdown", "shut", "reserve", "ramp")) {
      return false;
    }
    return measure.power() == -1
        ? table.has(Field.QUADRATIC) && !table.has(Field.LINEAR)
        : measure.power() == 0
            && measure.time() == -1
            && table.has(Field.LINEAR)
            && !table.has(Field.CONSTANT);
  }

  private boolean looksLikeShares(Column column) {
    return column.measure().isNone()
        && column.values().allMatch(cell -> cell.isNumber() && cell.number() <= 1)
        && column.values().anyMatch(cell -> cell.number() > 0 && cell.number() < 1)
        && table.all(Field.MAX).stream()
            .anyMatch(max -> max.measure().apply(max.typicalSize()) >= LARGE_UNIT_MW);
  }

  private void refuseAllowedZones(Column column) {
    log.problem(
        column.label.place(),
        column.quoted()
            + " seems to say where a unit may run; give its limits as Pmin and Pmax and the gaps as \"Prohibited zones\", or map the column to ignore with --columns");
  }

  private void refuse(Column column, String choices) {
    log.problem(
        column.label.place(),
        column.quoted()
            + " seems to matter to the dispatch, but was not understood; "
            + UnitTable.mappingAdvice(
                Map.of(column.header.text(), ColumnMap.IGNORE + "   # or " + choices)));
  }
}
