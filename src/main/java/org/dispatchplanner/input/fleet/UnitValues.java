package org.dispatchplanner.input.fleet;

import static org.dispatchplanner.input.attribute.UnitAttribute.AVAILABLE;
import static org.dispatchplanner.input.attribute.UnitAttribute.FUEL_PRICE;
import static org.dispatchplanner.input.attribute.UnitAttribute.MAX;
import static org.dispatchplanner.input.attribute.UnitAttribute.MIN;
import static org.dispatchplanner.input.attribute.UnitAttribute.OM;
import static org.dispatchplanner.input.attribute.UnitAttribute.RAMP_DOWN;
import static org.dispatchplanner.input.attribute.UnitAttribute.ZONES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.attribute.Dimension;
import org.dispatchplanner.input.attribute.Field;
import org.dispatchplanner.input.attribute.UnitAttribute;
import org.dispatchplanner.input.draft.UnitDraft;
import org.dispatchplanner.input.fleet.UnitRows.Entry;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.Keywords;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Zone;

/** Fills in a unit's draft from its rows. */
final class UnitValues {

  private final UnitRows rows;
  private final ReadingLog log;
  private final UnitDraft unit;
  private final Quantities quantities;

  private UnitValues(UnitRows rows, ReadingLog log) {
    this.rows = rows;
    this.log = log;
    this.unit = new UnitDraft(rows.name(), rows.nameCell().place());
    this.quantities = new Quantities(rows.name(), log.problems());
  }

  static UnitDraft read(UnitRows rows, ReadingLog log) {
    return new UnitValues(rows, log).unit();
  }

  private UnitDraft unit() {
    limits();
    new CurveReader(rows, unit, quantities, log).read();
    for (UnitAttribute attribute : UnitAttribute.optional()) {
      if (attribute.dimension() == Dimension.RAMP) {
        ramp(attribute);
      } else if (attribute != FUEL_PRICE
          && attribute != ZONES
          && !CyclingHeaders.FIELDS.contains(attribute)) {
        value(attribute, rows.given(attribute));
      }
    }
    rows.given(Part.SURCHARGE)
        .forEach(
            entry ->
                located(
                    OM,
                    List.of(entry),
                    () -> unit.set(OM, unit.number(OM, 0) + quantities.read(entry))));
    rows.cells(Part.SURCHARGE).stream()
        .filter(entry -> entry.cell().isMissing())
        .forEach(entry -> entry.column().warnOfBlanks(log));
    rows.given(Part.STATUS).forEach(this::status);
    List<Entry> zoneCells =
        Stream.<Field>of(ZONES, Part.ZONE_LOW, Part.ZONE_HIGH)
            .flatMap(field -> rows.given(field).stream())
            .toList();
    located(
        ZONES,
        zoneCells,
        () ->
            unit.set(
                ZONES,
                inMegawatts(
                    rows.rows().stream().flatMap(row -> zones(row).stream()).toList(),
                    zoneCells.get(0))));
    if (unit.number(UnitAttribute.MAX_ENERGY, 1) == 0 && unit.maxMw() > 0) {
      log.warn(
          rows.given(UnitAttribute.MAX_ENERGY).get(0).column().label.place(),
          "an energy budget of 0 lets a unit give nothing; leave the cell blank for no limit");
    }
    return unit;
  }

  private void located(Field field, List<Entry> entries, Runnable reading) {
    if (!entries.isEmpty()) {
      unit.origins.read(field.label(), entries.get(0).cell().place(), log.problems(), reading);
    }
  }

  private void value(UnitAttribute attribute, List<Entry> entries) {
    located(
        attribute,
        entries,
        () -> {
          double value = quantities.agreed(entries, Double.NaN);
          // Some tables give a fall its sign.
          boolean isFall = entries.get(0).column().is(RAMP_DOWN);
          unit.set(
              attribute,
              attribute.form() == UnitAttribute.Form.BY_PERIOD
                  ? Profile.constant(value)
                  : (Object) (isFall ? Math.abs(value) : value));
          if (Double.isNaN(value)) {
            // Either this cell or the maximum that it is a share of has been reported.
            unit.origins.markReported(attribute.label());
          }
        });
  }

  /** Where each fuel's row has limits of its own, the unit's are the outermost. */
  private void limits() {
    limit(MAX, (earlier, later) -> later);
    quantities.maxMw = unit.maxMw();
    limit(MIN, (earlier, later) -> earlier);
  }

  private void limit(UnitAttribute field, BinaryOperator<Entry> outermost) {
    List<Entry> given =
        List.copyOf(
            rows.given(field).stream()
                .collect(
                    Collectors.toMap(Entry::column, entry -> entry, outermost, LinkedHashMap::new))
                .values());
    List<Entry> cells = rows.cells(field);
    boolean hasNone =
        field == MIN
            && cells.stream()
                .anyMatch(
                    entry ->
                        !entry.cell().isBlank()
                            || entry.column().measure().isShare()
                            || entry.column().cells.stream().filter(Cell::isBlank).limit(3).count()
                                == 3);
    if (!given.isEmpty()) {
      value(field, given);
    } else if (hasNone) {
      cells.get(0).column().warnOfBlanks(log);
    } else if (!cells.isEmpty()) {
      value(field, cells.subList(0, 1));
    }
  }

  private void ramp(UnitAttribute direction) {
    List<Entry> entries =
        rows.given(direction).isEmpty() ? rows.given(Part.RAMP) : rows.given(direction);
    value(direction, entries);
    if (!entries.isEmpty() && entries.get(0).cell().number() == 0 && unit.maxMw() > unit.minMw()) {
      log.warn(
          entries.get(0).column().label.place()
              + ": a ramp of 0 holds a unit still; leave the cell blank for no limit");
    }
  }

  private void status(Entry entry) {
    if (Keywords.isOff(entry.cell().text())) {
      unit.set(AVAILABLE, Profile.ZERO);
      log.warn(
          entry.column().label.place(),
          "units that %s marks as out of service are off",
          entry.column().quoted());
    } else if (!Keywords.isOn(entry.cell().text())) {
      quantities.reject(entry, "give yes or no, or map the column to ignore with --columns");
    }
  }

  private List<Zone> inMegawatts(List<Zone> zones, Entry first) {
    if (first.column().measure().isNone()
        && unit.maxMw() >= DoubtfulColumns.LARGE_UNIT_MW
        && !zones.isEmpty()
        && zones.stream().allMatch(zone -> zone.highMw() <= 1)) {
      quantities.reject(
          first, "that may be MW or shares of the maximum, so add (MW) or (pu) to the header");
    }
    return zones;
  }

  private List<Zone> zones(UnitRows.Row row) {
    List<Zone> zones = new ArrayList<>();
    List<Entry> edges = new ArrayList<>();
    for (Entry entry : row.given(ZONES)) {
      if (entry.cell().isNumber() && row.cells(ZONES).size() > 1) {
        edges.add(entry);
      } else if (entry.cell().number() != 0 && !entry.cell().text().equalsIgnoreCase("no")) {
        zones.addAll(typedZones(entry));
      }
    }
    Comparator<Entry> byNumber = Comparator.comparing(entry -> entry.column().tag());
    List<Entry> lows = row.cells(Part.ZONE_LOW).stream().sorted(byNumber).toList();
    List<Entry> highs = row.cells(Part.ZONE_HIGH).stream().sorted(byNumber).toList();
    for (int k = 0; k < Math.max(lows.size(), highs.size()); k++) {
      if (k >= lows.size() || k >= highs.size()) {
        Entry lone = k < lows.size() ? lows.get(k) : highs.get(k);
        log.problem(
            lone.column().label.place(),
            lone.column().quoted() + " has no column for the zone's other edge; add one");
      } else if (!lows.get(k).cell().isMissing() || !highs.get(k).cell().isMissing()) {
        edges.addAll(List.of(lows.get(k), highs.get(k)));
      }
    }
    if (edges.size() % 2 == 1) {
      quantities.reject(edges.get(edges.size() - 1), "give both edges of the zone");
    }
    IntStream.range(0, edges.size() / 2)
        .mapToObj(
            k -> new Zone(quantities.read(edges.get(2 * k)), quantities.read(edges.get(2 * k + 1))))
        .filter(zone -> zone.lowMw() != 0 || zone.highMw() != 0)
        .forEach(zones::add);
    return zones;
  }

  private List<Zone> typedZones(Entry entry) {
    List<PairText.Pair> pairs =
        entry.cell().isText() ? PairText.ranges(entry.cell().text(), entry.cell(), log) : null;
    if (pairs == null) {
      quantities.reject(
          entry, "write zones as text, such as [210, 240] [350, 380] or 210-240; 350-380");
      return List.of();
    }
    return pairs.stream()
        .map(
            pair ->
                new Zone(
                    quantities.convert(entry.column(), pair.first()),
                    quantities.convert(entry.column(), pair.second())))
        .toList();
  }
}
