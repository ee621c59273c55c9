package org.dispatchplanner.input.fleet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.input.table.Measure;
import org.dispatchplanner.input.table.Measure.Trait;

/** Holds each header's meaning against its unit, its values and its neighbours. */
final class ColumnReview {
  private static final Set<String> EMISSIONS =
      Set.of("emission", "emissions", "nox", "so", "sox", "co", "carbon", "pollution", "pollutant");

  private final UnitTable table;
  private final ReadingLog log;

  private ColumnReview(UnitTable table, ReadingLog log) {
    this.table = table;
    this.log = log;
  }

  static void run(UnitTable table, ReadingLog log) {
    ColumnReview review = new ColumnReview(table, log);
    review.unnamedColumns();
    review.zoneTable();
    table.columns().forEach(review::byUnit);
    table.columns().forEach(review::byValues);

    table.columns().forEach(new CurveColumns(table, log)::review);
    table.columns().forEach(review::preferPlainest);
    table.columns().forEach(new DoubtfulColumns(table, log)::review);
  }

  static boolean isAboutEmissions(Header header) {
    return header.measure().is(Trait.MASS) || header.mentions(EMISSIONS);
  }

  private void unnamedColumns() {
    List<Column> columns = table.columns();
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      boolean holdsNames =
          !table.has(Field.NAME)
              && column.meaning == null
              && column.cells.stream().anyMatch(Cell::isText)
              && k <= 1
              && column.values().map(Cell::text).distinct().count() == column.values().count();
      if (k > 0 && column.header.text().isEmpty() && columns.get(k - 1).is(Field.ZONES)) {
        column.header = columns.get(k - 1).header;
        column.meaning = columns.get(k - 1).meaning;
      } else if (holdsNames
          || (k == 0 && column.header.text().isEmpty() && column.values().findAny().isPresent())) {
        column.meaning = new Meaning(Field.NAME, "", holdsNames ? 2 : 4);
      } else if (column.header.text().isEmpty()) {
        column
            .values()
            .filter(Cell::isFigure)
            .limit(1)
            .forEach(
                cell ->
                    cell.reject(
                        "a value under no header",
                        "give its column a header or remove it, and check this row for a stray comma",
                        log.problems()));
      }
    }
  }

  /** Under the title "Prohibited zones", a minimum is a zone's. */
  private void zoneTable() {
    if (!table.isAbout("prohibited", "zone")
        || table.has(Field.Kind.CURVE)
        || table.has(Field.ZONE_LOW)
        || table.columns().stream()
            .anyMatch(column -> column.is(Field.ZONES) && column.values().anyMatch(Cell::isText))) {
      return;
    }
    boolean hasRange = table.has(Field.TO);
    for (Column column : table.columns()) {
      if (column.is(hasRange ? Field.FROM : Field.MIN)
          && (hasRange
              || table.isAbout("prohibited")
              || table.area().name().matches("(?i)zones?"))) {
        column.mean(Field.ZONE_LOW);
      } else if (column.is(hasRange ? Field.TO : Field.MAX) && table.has(Field.ZONE_LOW)) {
        column.mean(Field.ZONE_HIGH);
      }
    }
  }

  private void byUnit(Column column) {
    Meaning meaning = column.meaning;
    Measure measure = column.measure();
    if (isAboutEmissions(column.header) && !column.is(Field.NAME)) {
      column.ignore("emissions are not planned for");
    } else if (meaning == null) {
      return;
    } else if (measure.is(Trait.APPARENT)) {
      column.ignore("not real power");
    } else if (!fits(meaning.field(), measure) && meaning.rank() > 0) {
      column.ignore("its unit does not suit " + meaning.field().label);
    } else if (!fits(meaning.field(), measure)) {
      log.problem(
          column.label.place(),
          "the unit in "
              + column.quoted()
              + " is not clear, or does not suit "
              + meaning.field().label
              + "; use a unit such as MW, kW, MW/h, MW/min, %, $/h or $/MWh, with no multiplier");
    } else if (column.is(Field.Kind.RAMP) && column.mentions("min")) {
      perMinute(column);
    } else if (Vocabulary.skipsRemarks(column.header) && !column.is(Field.NAME)) {
      log.warn(
          column.label.place()
              + ": "
              + column.quoted()
              + " was read as "
              + meaning.field().label
              + "; the words in its brackets were not understood");
    }
  }

  private void perMinute(Column ramp) {
    if (ramp.measure().isNone() || ramp.measure().time() != 0) {
      log.problem(
          ramp.label.place(),
          ramp.quoted() + " may be a rate, a minimum or a time; write its unit as MW/min or MW/h");
    }
    ramp.rescale(60);
  }

  private static boolean fits(Field field, Measure measure) {
    boolean priced = measure.isMoney() || measure.isHeat();
    boolean share = measure.is(Trait.PERCENT) || measure.is(Trait.PER_UNIT);
    if (measure.is(Trait.UNCLEAR)) {
      return false;
    }
    return switch (field) {
      case CONSTANT -> measure.power() == 0 && !share;
      case LINEAR, INCREMENT, OM ->
          measure.power() >= -1
              && measure.power() <= 0
              && !(share && !priced)
              && !(field == Field.OM && measure.time() == -1 && measure.power() == 0);
      case QUADRATIC ->
          measure.power() == -2
              || (measure.power() <= 0
                  && (measure.scale() == 1 || (measure.power() == 0 && !priced))
                  && !share);
      case HOURLY -> measure.power() >= -2 && measure.power() <= 0;
      case FUEL_PRICE, HEAT_RATE -> measure.power() >= -1 && measure.power() <= 0;
      default ->
          switch (field.kind) {
            case POWER ->
                !priced
                    && measure.power() >= 0
                    && (measure.time() == 0
                        || field == Field.START_LIMIT
                        || field == Field.STOP_LIMIT);
            case RAMP -> !priced && measure.power() >= 0 && measure.time() <= 0;
            default -> true;
          };
    };
  }

  private void byValues(Column column) {
    boolean hasWords = column.values().anyMatch(Cell::isText);
    boolean holdsCurves =
        column.values().filter(Cell::isText).anyMatch(cell -> CurveText.looksLikeOne(cell.text()));
    if (holdsCurves
        && (column.is(Field.HOURLY)
            || column.is(Field.HEAT_RATE)
            || column.is(Field.FUEL_PRICE)
            || column.is(Field.OUTPUT)
            || (column.is(Field.INCREMENT) && column.tag().isEmpty())
            || (column.is(Field.LETTER)
                && column.tag().matches("[cf]")
                && column.mentions("p", "pg", "pi")))) {
      column.mean(Field.CURVE_TEXT);
    } else if (column.is(Field.CURVE_TEXT)
        && hasWords
        && column.values().noneMatch(cell -> cell.text().matches("(?s).*\\d.*"))) {
      column.ignore("holds no curves");
    } else if (column.is(Field.ZONES)
        && !column.mentions("prohibited", "go")
        && column.tag().isEmpty()
        && column.values().noneMatch(cell -> cell.text().matches("(?s).*\\d\\D+\\d.*"))) {
      column.ignore("names areas, not ranges of output");
    } else if (column.is(Field.AVAILABLE)
        && column.measure().isNone()
        && column.values().allMatch(cell -> UnitValues.isSwitch(cell.text()))) {
      column.mean(Field.STATUS);
    } else if (column.is(Field.AVAILABLE)
        && column.measure().isNone()
        && column.values().allMatch(cell -> cell.isNumber() && cell.number() <= 1)) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " may be in MW or a share of the maximum; add (MW), (pu) or (%) to the header");
    } else if (column.is(Field.Kind.RAMP)
        && column.rank() > 0
        && column.measure().time() == 0
        && !table.isAbout("ramp")) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " may be a ramp or a time; write Ramp before it, or map it to ignore with --columns");
    } else if (column.is(Field.MAX)
        && Quantities.isShare(column.measure())
        && table.all(Field.MAX).stream().anyMatch(max -> !Quantities.isShare(max.measure()))) {
      column.mean(Field.AVAILABLE);
    } else if (column.is(Field.FREQUENCY) && !table.has(Field.AMPLITUDE)) {
      column.ignore("there is no valve-point amplitude beside it");
    } else if (column.is(Field.COUNT)) {
      column
          .values()
          .filter(cell -> cell.number() != 1)
          .forEach(
              cell ->
                  cell.reject(
                      column.quoted(),
                      "give each unit a row of its own, or map the column to ignore",
                      log.problems()));
    } else if (column.measure().is(Trait.PERCENT)
        && !column.is(Field.Kind.RAMP)
        && (column.is(Field.Kind.POWER) || column.is(Field.EFFICIENCY))) {
      fractionsUnderPercent(column);
    }
  }

  /** RTS-GMLC's Output_pct columns run from 0 to 1. */
  private void fractionsUnderPercent(Column column) {
    if (column.typicalSize() > 0
        && column.values().allMatch(cell -> cell.isNumber() && cell.number() <= 1)) {
      column.rescale(100);
      String remark = ": no value is above 1, so they were read as fractions, not percentages";
      if (column.is(Field.OUTPUT)) {
        log.note(column.label.place() + remark);
      } else {
        log.warn(column.label.place() + remark);
      }
    }
  }

  private void preferPlainest(Column column) {
    Meaning meaning = column.meaning;
    if (meaning == null
        || column.is(Field.NAME)
        || column.is(Field.ZONES)
        || column.is(Field.LETTER)) {
      return;
    }
    List<Column> rivals =
        table.columns().stream()
            .filter(
                other ->
                    !other.equals(column)
                        && meaning.isSameAs(other.meaning)
                        && other.values().findAny().isPresent())
            .toList();
    for (Column rival : rivals) {
      boolean pairsByPlace = column.is(Field.ZONE_LOW) || column.is(Field.ZONE_HIGH);
      boolean givesWay =
          column.values().findAny().isEmpty()
              || (rival.rank() < column.rank() && !column.is(Field.LINEAR));
      if (givesWay && !pairsByPlace) {
        column.ignore(rival.quoted() + " gives " + meaning.field().label);
        return;
      }
      if (!pairsByPlace && (rival.rank() == column.rank() || column.is(Field.LINEAR))) {
        log.problem(
            rival.label.place(),
            column.quoted()
                + " and "
                + rival.quoted()
                + " both give "
                + meaning.field().label
                + "; "
                + UnitTable.mappingAdvice(Map.of(rival.header.text(), ColumnMap.IGNORE)));
        rival.ignore("given twice");
      }
    }
  }
}
