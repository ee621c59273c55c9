package org.dispatchplanner.input.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.series.Block;
import org.dispatchplanner.input.series.Subject;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.Measure;
import org.jspecify.annotations.Nullable;

/** What can be said only once all the unit tables are known. */
final class FleetReview {
  private static final int MOST_NAMED = 12;
  private static final String CHOICES =
      "name, min_mw, max_mw, constant, linear, quadratic, ramp_up_mw_per_h, ramp_down_mw_per_h, initial_mw, prohibited_zones, fuel_price or ignore";

  private final List<UnitTable> tables;
  private final ReadingLog log;

  FleetReview(List<UnitTable> tables, ReadingLog log) {
    this.tables = tables;
    this.log = log;
  }

  private Stream<Column> columns() {
    return tables.stream().flatMap(table -> table.columns().stream());
  }

  /** Stops when a column that every fleet needs is missing, with a mapping file to fill in. */
  void requireColumns(List<Grid> sheets, ColumnMap map) {
    List<String> missing = new ArrayList<>();
    if (columns().noneMatch(column -> column.is(Field.MAX))) {
      missing.add("the units' maximum output (max_mw)");
    }
    if (columns().noneMatch(column -> column.is(Field.Kind.CURVE) || column.is(Field.EFFICIENCY))) {
      missing.add("their costs (constant, linear, quadratic)");
    }
    if (columns().noneMatch(column -> column.is(Field.MIN))) {
      if (missing.isEmpty()
          && columns()
              .noneMatch(
                  column ->
                      column.meaning == null
                          && column.reason.equals(Column.UNKNOWN)
                          && column.typicalSize() > 0)) {
        log.warn(
            tables.get(0).area().place()
                + ": no column gives the units' minimum output, so it is 0");
      } else {
        missing.add("their minimum output (min_mw, which may be 0)");
      }
    }
    if (!missing.isEmpty()) {
      Map<String, String> meanings = new LinkedHashMap<>();
      unknownHeaders(sheets, map).forEach(text -> meanings.put(text, ""));
      String remedy =
          meanings.isEmpty()
              ? "add what is missing, under a row of headers; `dispatch template` writes a file to start from"
              : "say which headers mean " + CHOICES + ": " + UnitTable.mappingAdvice(meanings);
      log.problem(
          tables.isEmpty() ? sheets.get(0).place() : tables.get(0).area().extent(),
          "no column was found for " + String.join(", or for ", missing) + "; " + remedy);
      throw log.problems().failure();
    }
  }

  /** Those of the tables found, and of any others that may be unit tables. */
  private Stream<String> unknownHeaders(List<Grid> leftovers, ColumnMap map) {
    Stream<String> others =
        leftovers.stream()
            .flatMap(sheet -> Block.split(sheet, map).stream())
            .map(block -> block.grid().filled(0))
            .filter(row -> 2 * row.stream().filter(Cell::isFigure).count() <= row.size())
            .flatMap(List::stream)
            .filter(Cell::isText)
            .map(Cell::text)
            .filter(text -> Subject.of(map.header(text)).isEmpty());
    return Stream.concat(
            columns().filter(column -> column.meaning == null).map(column -> column.header.text()),
            others)
        .filter(text -> !text.isEmpty() && !map.maps(text))
        .limit(100);
  }

  /** A maximum in per unit can only be on the system's base, and then so are the other limits. */
  void scaleLimits(@Nullable Double baseMva) {
    Optional<Column> share =
        columns()
            .filter(column -> column.is(Field.MAX) && Quantities.isShare(column.measure()))
            .findFirst();
    if (share.isEmpty()) {
      takeUnitFromTitle();
      return;
    }
    Column max = share.get();
    if (baseMva == null || max.measure().is(Measure.Trait.PERCENT)) {
      log.problem(
          max.label.place(),
          max.quoted()
              + " is not in MW; give it in MW, or add a row with \"Base MVA\" and its value");
    } else if (columns()
        .noneMatch(column -> column.is(Field.Kind.CURVE) && column.measure().power() < 0)) {
      log.problem(
          max.label.place(),
          "the limits are per unit, so the costs may be too; give the costs per MW, with units such as ($/MWh) in their headers");
    }
    columns()
        .filter(
            column ->
                isPower(column)
                    && Quantities.isShare(column.measure())
                    && (column.equals(max) || column.measure().is(Measure.Trait.PER_UNIT)))
        .forEach(
            column ->
                column.header =
                    column.header.withMeasure(
                        new Measure(
                            column.measure().scale() * Objects.requireNonNullElse(baseMva, 1.0),
                            1,
                            column.measure().time(),
                            0,
                            "",
                            Set.of())));
  }

  private static boolean isPower(Column column) {
    return column.is(Field.Kind.POWER) || column.is(Field.Kind.RAMP);
  }

  private void takeUnitFromTitle() {
    for (UnitTable table : tables) {
      List<Column> bare =
          table.columns().stream()
              .filter(column -> isPower(column) && column.measure().isNone())
              .toList();
      Optional<String> title =
          table.captions().stream()
              .filter(text -> text.matches("(?is).*(\\bin |[(\\[])[kg]W\\b(?!/).*"))
              .findFirst();
      if (title.isPresent() && !bare.isEmpty()) {
        bare.forEach(
            column -> column.rescale(title.get().matches("(?is).*\\bkW\\b.*") ? 1e-3 : 1e3));
        log.warn(
            table.area().extent()
                + ": limits with no unit of their own are in that of "
                + Problems.quote(title.get())
                + "; costs with none are per MW");
      } else if (table.all(Field.MAX).stream().anyMatch(max -> max.measure().scale() != 1)
          && table.columns().stream()
              .anyMatch(
                  column ->
                      (isPower(column) || column.is(Field.Kind.CURVE))
                          && column.measure().isNone())) {
        log.warn(
            table.area().extent()
                + ": the maximum is not in MW, but columns with no unit of their own were read in MW, MW/h and cost per MWh");
      }
    }
  }

  /** The currency that the headers name, if any. */
  Optional<String> currency() {
    List<String> named =
        columns()
            .filter(column -> column.meaning != null)
            .map(column -> column.measure().currency())
            .filter(currency -> !currency.isEmpty() && !currency.equals("¤"))
            .distinct()
            .toList();
    if (named.stream()
            .map(name -> Map.of("USD", "$", "EUR", "€", "GBP", "£").getOrDefault(name, name))
            .distinct()
            .count()
        > 1) {
      log.problem(
          tables.get(0).area().extent(),
          "the headers name several currencies, "
              + String.join(" and ", named)
              + "; convert them to one");
    }
    return named.stream().findFirst();
  }

  /** Records how each column was read, and warns of those that were not. */
  void account() {
    for (UnitTable table : tables) {
      List<String> ignored = new ArrayList<>();
      for (Column column : table.columns()) {
        Meaning meaning = column.meaning;
        if (meaning != null) {
          boolean secondName =
              column.is(Field.NAME) && !Roster.namingColumns(table).contains(column);
          log.column(
              column.label.place(),
              column.header.text(),
              secondName ? "a second name, for joining tables" : describe(column, meaning));
        } else if (column.values().findAny().isPresent()) {
          log.ignored(column.label.place(), column.header.text(), column.reason);
          if (!column.reason.equals(Column.LEFT_OUT)) {
            ignored.add(column.quoted());
          }
        }
      }
      if (!ignored.isEmpty()) {
        String more =
            ignored.size() > MOST_NAMED
                ? " and " + (ignored.size() - MOST_NAMED) + " more, which `check` lists"
                : "";
        log.warn(
            table.area().place()
                + ": ignored the columns "
                + String.join(", ", ignored.subList(0, Math.min(MOST_NAMED, ignored.size())))
                + more);
      }
    }
  }

  private static String describe(Column column, Meaning meaning) {
    Measure measure = column.measure();
    String what =
        meaning.field().label + (meaning.tag().isEmpty() ? "" : " (" + meaning.tag() + ")");
    if (column.is(Field.Kind.CURVE)) {
      what += Pricing.isHeat(column) ? ", as heat" : "";
    } else if (isPower(column) && Quantities.isShare(measure)) {
      what += ", as a share of max_mw";
    }
    return what + (measure.scale() == 1 ? "" : ", times " + Measure.shown(measure.scale()));
  }
}
