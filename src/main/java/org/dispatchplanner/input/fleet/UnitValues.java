package org.dispatchplanner.input.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.draft.UnitDraft;
import org.dispatchplanner.input.fleet.UnitRows.Entry;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Zone;

/** Fills in a unit's draft from its rows. */
final class UnitValues {
  private static final Pattern ON =
      Pattern.compile(
          "(?i)1|y|yes|true|on|in|online|on-line|in service|available|active|operating|operational|running|committed|existing|op|must[ -]run");
  private static final Pattern OFF =
      Pattern.compile(
          "(?i)0|n|no|false|off|out|offline|off-line|out of service|unavailable|inactive|outage|on outage|maintenance|retired|mothballed");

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

  static boolean isSwitch(String text) {
    return ON.matcher(text).matches() || OFF.matcher(text).matches();
  }

  private UnitDraft unit() {
    limits();
    new CurveReader(rows, unit, quantities, log).read();
    optional(Field.OM, cost -> unit.omCostPerMwh = cost);
    ramp(Field.RAMP_UP, ramp -> unit.rampUpMwPerH = ramp);
    ramp(
        Field.RAMP_DOWN,
        ramp ->
            unit.rampDownMwPerH = rows.given(Field.RAMP_DOWN).isEmpty() ? ramp : Math.abs(ramp));
    optional(Field.INITIAL, mw -> unit.initialMw = mw);
    optional(Field.MAX_RESERVE, mw -> unit.maxReserveMw = mw);
    optional(Field.START_LIMIT, mw -> unit.startLimitMw = mw);
    optional(Field.STOP_LIMIT, mw -> unit.stopLimitMw = mw);
    optional(Field.AVAILABLE, mw -> unit.availableMw = Profile.constant(mw));
    rows.given(Field.STATUS).forEach(this::status);
    List<Entry> zoneCells =
        Stream.of(Field.ZONES, Field.ZONE_LOW, Field.ZONE_HIGH)
            .flatMap(field -> rows.given(field).stream())
            .toList();
    located(
        Field.ZONES,
        zoneCells,
        () ->
            unit.prohibitedZones =
                rows.rows().stream().flatMap(row -> zones(row).stream()).toList());
    return unit;
  }

  private void located(Field field, List<Entry> entries, Runnable reading) {
    if (!entries.isEmpty()) {
      unit.origins.read(field.label, entries.get(0).cell().place(), log.problems(), reading);
    }
  }

  private void optional(Field field, DoubleConsumer setter) {
    value(field, rows.given(field), setter);
  }

  private void value(Field field, List<Entry> entries, DoubleConsumer setter) {
    located(
        field,
        entries,
        () -> {
          double value = quantities.agreed(entries, Double.NaN);
          setter.accept(value);
          if (Double.isNaN(value)) {
            // Either this cell or the maximum that it is a share of has been reported.
            unit.origins.markReported(field.label);
          }
        });
  }

  /** Where each fuel's row has limits of its own, the unit's are the outermost. */
  private void limits() {
    limit(Field.MAX, (earlier, later) -> later, mw -> unit.maxMw = mw);
    quantities.maxMw = unit.maxMw;
    limit(Field.MIN, (earlier, later) -> earlier, mw -> unit.minMw = mw);
  }

  private void limit(Field field, BinaryOperator<Entry> outermost, DoubleConsumer setter) {
    List<Entry> given =
        List.copyOf(
            rows.given(field).stream()
                .collect(
                    Collectors.toMap(Entry::column, entry -> entry, outermost, LinkedHashMap::new))
                .values());
    List<Entry> cells = rows.cells(field);
    boolean dashForZero =
        field == Field.MIN && cells.stream().anyMatch(entry -> entry.cell().isDash());
    if (!given.isEmpty()) {
      value(field, given, setter);
    } else if (!cells.isEmpty() && !dashForZero) {
      value(field, cells.subList(0, 1), setter);
    }
  }

  private void ramp(Field direction, DoubleConsumer setter) {
    List<Entry> entries =
        rows.given(direction).isEmpty() ? rows.given(Field.RAMP) : rows.given(direction);
    value(direction, entries, setter);
    if (!entries.isEmpty() && entries.get(0).cell().number() == 0 && unit.maxMw > unit.minMw) {
      log.warn(
          entries.get(0).column().label.place()
              + ": a ramp of 0 holds a unit still; leave the cell blank for no limit");
    }
  }

  private void status(Entry entry) {
    if (OFF.matcher(entry.cell().text()).matches()) {
      unit.availableMw = Profile.ZERO;
      log.warn(
          entry.column().label.place()
              + ": units that "
              + entry.column().quoted()
              + " marks as out of service are off");
    } else if (!ON.matcher(entry.cell().text()).matches()) {
      quantities.reject(entry, "give yes or no, or map the column to ignore with --columns");
    }
  }

  private List<Zone> zones(UnitRows.Row row) {
    List<Zone> zones = new ArrayList<>();
    List<Entry> edges = new ArrayList<>();
    for (Entry entry : row.given(Field.ZONES)) {
      if (entry.cell().isNumber() && row.cells(Field.ZONES).size() > 1) {
        edges.add(entry);
      } else if (entry.cell().number() != 0 && !entry.cell().text().equalsIgnoreCase("no")) {
        zones.addAll(typedZones(entry));
      }
    }
    Comparator<Entry> byNumber = Comparator.comparing(entry -> entry.column().tag());
    List<Entry> lows = row.cells(Field.ZONE_LOW).stream().sorted(byNumber).toList();
    List<Entry> highs = row.cells(Field.ZONE_HIGH).stream().sorted(byNumber).toList();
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
