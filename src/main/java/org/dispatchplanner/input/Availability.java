package org.dispatchplanner.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.dispatchplanner.input.draft.SystemDraft;
import org.dispatchplanner.input.draft.UnitDraft;
import org.dispatchplanner.input.series.Megawatts;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.series.Subject;
import org.dispatchplanner.input.series.TimeTable;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.model.Profile;

/** Gives units their available MW from a table with a column for each. */
final class Availability {
  private final ReadingLog log;
  private final ColumnMap map;
  private final UnitNames<UnitDraft> units;

  Availability(SystemDraft draft, ColumnMap map, ReadingLog log) {
    this.log = log;
    this.map = map;
    this.units = new UnitNames<>(draft.units, unit -> unit.name);
  }

  /** Units' names alone could as well head a past schedule, so the table must say what it is. */
  boolean isIn(TimeTable table) {
    return table.isAbout(Subject.AVAILABILITY)
        || (table.hasLabels()
            && table.columns().stream()
                .anyMatch(column -> units.findInHeader(column.name()) != null)
            && (table.isAbout(Subject.DEMAND)
                || table.mentions(
                    Set.of(
                        "wind", "solar", "pv", "renewable", "renewables", "outage", "outages"))));
  }

  /** A column that names no unit is an error if the whole table is about availability. */
  void read(TimeTable table, double intervalHours, boolean wholeTable) {
    Set<UnitDraft> seen = new HashSet<>();
    for (Series column : table.columns()) {
      UnitDraft unit = units.findInHeader(column.name());
      if (unit != null && seen.add(unit)) {
        Series plain = withUnitOfItsOwn(column, unit);
        log.column(
            column.label().place(),
            column.name(),
            "available_mw of " + unit.name + Megawatts.conversion(plain.header().measure()));
        unit.origins.read(
            "available_mw",
            column.label().place(),
            log.problems(),
            () ->
                unit.availableMw =
                    capped(
                        Megawatts.available(
                            plain, unit.name, unit.maxMw, intervalHours, log.problems()),
                        unit.availableMw));
      } else if (unit != null) {
        log.problem(
            column.label().place(),
            "unit " + unit.name + " has a second column of availability; keep one");
      } else if (column.hasFigures()
          && (wholeTable || Subject.AVAILABILITY.names(column.header()))
          && !column.header().phrase().equals("total")) {
        log.problem(
            column.label().place(),
            "no unit is called "
                + Problems.quote(column.name())
                + "; "
                + units.remedy(column.name()));
      }
    }
  }

  /** A unit that its own row derates, or takes out of service, stays so. */
  private static Profile capped(double[] mw, Profile own) {
    return Profile.of(
        Arrays.stream(mw)
            .map(value -> own.isConstant() ? Math.min(value, own.at(0)) : value)
            .toArray());
  }

  /** The "40 MW" in a unit's name is no unit of measure. */
  private Series withUnitOfItsOwn(Series column, UnitDraft unit) {
    int at = column.name().indexOf(unit.name);
    if (at < 0 || Header.of(unit.name).measure().isNone() || map.maps(column.name())) {
      return column;
    }
    return new Series(
        column
            .header()
            .withMeasure(Header.of(column.name().substring(at + unit.name.length())).measure()),
        column.label(),
        column.cells());
  }
}
