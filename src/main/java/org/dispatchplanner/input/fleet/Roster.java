package org.dispatchplanner.input.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Limits;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.input.fleet.UnitRows.Row;
import org.dispatchplanner.input.table.Cell;

/** Joins tables by the units' names. Those with a maximum say which units there are. */
final class Roster {
  private final List<UnitRows> units = new ArrayList<>();
  private final ReadingLog log;

  private Roster(ReadingLog log) {
    this.log = log;
  }

  static List<UnitRows> join(List<UnitTable> tables, ReadingLog log) {
    Roster roster = new Roster(log);
    tables.stream().filter(table -> table.has(Field.MAX)).forEach(roster::enrol);
    tables.stream().filter(table -> !table.has(Field.MAX)).forEach(roster::attach);
    return roster.units;
  }

  /** The columns that could name a unit, the plainest first. */
  private static List<Column> nameColumns(UnitTable table) {
    return table.all(Field.NAME).stream()
        .sorted(
            Comparator.comparing((Column column) -> column.values().findAny().isEmpty())
                .thenComparingInt(Column::rank))
        .toList();
  }

  static boolean repeatsNames(UnitTable table) {
    return nameColumns(table).stream()
        .limit(1)
        .anyMatch(names -> names.values().map(Cell::text).distinct().count() < names.cells.size());
  }

  /** Where units are numbered within their plants, both columns make the name. */
  static List<Column> namingColumns(UnitTable table) {
    List<Column> columns = nameColumns(table);
    boolean joint =
        columns.size() > 1
            && repeatsNames(table)
            && columns.get(1).rank() <= 2
            && columns.stream().limit(2).anyMatch(column -> column.mentions("plant", "station"));
    return table.columns().stream().filter(columns.subList(0, joint ? 2 : 1)::contains).toList();
  }

  private static List<String> names(UnitTable table) {
    List<Column> used = namingColumns(table);
    return IntStream.range(0, table.rowCount())
        .mapToObj(
            row ->
                used.stream()
                    .map(column -> column.cells.get(row).text())
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  private void enrol(UnitTable table) {
    if (table.rowCount() > Limits.UNITS) {
      throw new InputException(
          table.area().extent(),
          "there are "
              + Limits.spelt(table.rowCount())
              + " units; the limit is "
              + Limits.spelt(Limits.UNITS));
    }
    if (!table.has(Field.NAME)) {
      log.note(table.area().extent() + ": no column names the units, so they are numbered");
      IntStream.range(0, table.rowCount())
          .forEach(
              row ->
                  add(
                      "G" + (units.size() + 1),
                      table.columns().get(0).cells.get(row),
                      new Row(table, row)));
      return;
    }
    if (!units.isEmpty()) {
      log.note(table.area().extent() + ": this is a further table of units");
    }
    UnitNames<UnitRows> earlier = new UnitNames<>(units, UnitRows::name);
    Map<String, UnitRows> own = new HashMap<>();
    List<String> names = names(table);
    List<Cell> cells = nameColumns(table).get(0).cells;
    UnitRows previous = null;
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      Row row = new Row(table, index);
      UnitRows same = name.isEmpty() ? previous : own.get(name);
      UnitRows elsewhere = name.isEmpty() ? null : earlier.find(name);
      if (same != null && continues(same, row)) {
        same.rows().add(row);
      } else if (same == null && elsewhere != null && !repeatsTable(elsewhere, table)) {
        elsewhere.rows().add(row);
        previous = elsewhere;
      } else if (name.isEmpty()) {
        cells
            .get(index)
            .reject(
                "the unit's name",
                "give every unit a name, and label a total as Total",
                log.problems());
        continue;
      } else {
        previous = add(name, cells.get(index), row);
      }
      own.putIfAbsent(name, previous);
    }
  }

  private UnitRows add(String name, Cell cell, Row row) {
    UnitRows unit = new UnitRows(name, cell, new ArrayList<>(List.of(row)));
    units.add(unit);
    return unit;
  }

  /** A further fuel, point or zone of the same unit, rather than a second unit of the same name. */
  private static boolean continues(UnitRows unit, Row row) {
    Row last = unit.rows().get(unit.rows().size() - 1);
    boolean nextRange =
        row.number(Field.MIN) == last.number(Field.MAX)
            && row.number(Field.MAX) > row.number(Field.MIN);
    boolean nextItem =
        Stream.of(Field.TO, Field.OUTPUT, Field.ZONE_LOW, Field.ZONES)
            .anyMatch(
                field ->
                    row.given(field).size() == 1
                        && row.given(field).get(0).column().tag().isEmpty()
                        && (row.given(Field.MAX).isEmpty()
                            || (field != Field.ZONES
                                && row.number(Field.MAX) == last.number(Field.MAX)
                                && row.number(field) != last.number(field))));
    return nextRange || nextItem;
  }

  /** As a summer and a winter table do, of which only one can be meant. */
  private static boolean repeatsTable(UnitRows unit, UnitTable table) {
    return table.has(Field.Kind.CURVE)
        && unit.rows().get(0).table().has(Field.Kind.CURVE)
        && !repeatsNames(table);
  }

  private void attach(UnitTable table) {
    if (!table.has(Field.NAME)) {
      attachInOrder(table);
      return;
    }
    UnitNames<UnitRows> known = new UnitNames<>(units, UnitRows::name);
    Column key = nameColumns(table).get(0);
    UnitNames<UnitRows> byLikeColumn = new UnitNames<>(units, unit -> alias(unit, key));
    List<String> names = names(table);
    UnitRows unit = null;
    for (int index = 0; index < names.size(); index++) {
      String name = names.get(index);
      if (!name.isEmpty()) {
        unit = Optional.ofNullable(known.find(name)).orElse(byLikeColumn.find(name));
      }
      if (unit != null) {
        unit.rows().add(new Row(table, index));
      } else if (!name.isEmpty() || index == 0) {
        log.problem(
            key.cells.get(index).place(),
            "no unit is called " + Problems.quote(name) + "; " + known.remedy(name));
      }
    }
  }

  /** A unit's entry under the same header in its own table, such as its number. */
  private static String alias(UnitRows unit, Column key) {
    return unit.rows().get(0).given(Field.NAME).stream()
        .filter(entry -> entry.column().header.words().equals(key.header.words()))
        .map(entry -> entry.cell().text())
        .findFirst()
        .orElse(unit.name());
  }

  private void attachInOrder(UnitTable table) {
    if (table.rowCount() != units.size()) {
      log.problem(
          table.area().extent(),
          "this table names no units, and has "
              + table.rowCount()
              + " rows for "
              + units.size()
              + " units; add a column of names");
      return;
    }
    log.warn(
        table.area().extent()
            + ": this table names no units, so its rows were taken in the units' order");
    IntStream.range(0, units.size())
        .forEach(index -> units.get(index).rows().add(new Row(table, index)));
  }
}
