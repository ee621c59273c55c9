package org.dispatchplanner.input.fleet;

import java.util.Set;
import java.util.stream.Collectors;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.Measure;

/** Settles the columns whose meaning depends on whether the table gives its curves by points. */
final class CurveColumns {
  /** Heat rates in Btu/kWh or kJ/kWh are in the thousands; per MWh they are near ten. */
  private static final double SMALLEST_RATE_PER_KWH = 500;

  private final UnitTable table;
  private final ReadingLog log;
  private final boolean pointsInRows;
  private final Set<String> pointsInColumns;
  private final boolean termsByUnit;

  CurveColumns(UnitTable table, ReadingLog log) {
    this.table = table;
    this.log = log;
    pointsInRows =
        table.all(Field.OUTPUT).stream().anyMatch(output -> output.tag().isEmpty())
            && Roster.repeatsNames(table);
    pointsInColumns =
        PointCurve.ORDINATES.stream()
            .flatMap(field -> table.all(field).stream())
            .map(Column::tag)
            .filter(tag -> !tag.isEmpty())
            .collect(Collectors.toSet());
    termsByUnit = table.all(Field.HOURLY).stream().anyMatch(cost -> cost.measure().power() < 0);
  }

  void review(Column column) {
    if (column.is(Field.HEAT_RATE) && column.mentions("full") && !pointsInColumns.isEmpty()) {
      column.meaning = new Meaning(Field.HEAT_RATE, "max", 0);
    }
    Measure measure = column.measure();
    boolean single = column.tag().isEmpty() && !pointsInRows;
    if (column.is(Field.OUTPUT) || column.is(Field.INITIAL)) {
      output(column, single);
    } else if ((column.is(Field.FROM) || column.is(Field.TO))
        && !(table.has(Field.TO) && table.has(Field.Kind.CURVE))) {
      strayRange(column);
    } else if (column.is(Field.LINEAR) && pointsInRows) {
      column.mean(Field.INCREMENT);
    } else if (column.is(Field.HOURLY) && single) {
      loneCost(column);
    } else if (column.is(Field.HOURLY) && measure.power() < 0) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " may be an average or an increment; call it incremental cost, or give the cost per hour");
    } else if (column.is(Field.HEAT_RATE)
        && measure.isHeat()
        && measure.power() == 0
        && measure.time() == -1) {
      column.meaning = new Meaning(single ? Field.CONSTANT : Field.HOURLY, column.tag(), 0);
    } else if (column.is(Field.HEAT_RATE)
        || (column.is(Field.INCREMENT) && Pricing.isHeat(column))) {
      heatRate(column, single);
    } else if (column.is(Field.INCREMENT) && single) {
      column.meaning = new Meaning(Field.LINEAR, "", 1);
    } else if (column.is(Field.FUEL_PRICE)
        && measure.power() == -1
        && !table.has(Field.Kind.CURVE)
        && !table.has(Field.EFFICIENCY)) {
      column.mean(Field.LINEAR);
    } else if (column.is(Field.EFFICIENCY)
        && (table.has(Field.Kind.CURVE) || !table.has(Field.FUEL_PRICE))) {
      column.ignore("the costs do not need it");
    }
  }

  private void output(Column column, boolean single) {
    if (column.is(Field.INITIAL)) {
      if (pointsInColumns.contains("0") && column.mentions("0") && !column.mentions("initial")) {
        column.meaning = new Meaning(Field.OUTPUT, "0", 0);
      }
    } else if (single) {
      column.ignore("if it is the output before the first period, call it initial_mw");
    } else if (pointsInColumns.isEmpty() && !pointsInRows) {
      if (table.columns().stream()
          .anyMatch(term -> term.is(Field.Kind.CURVE) && term.mentions(column.tag()))) {
        log.problem(
            column.label.place(),
            "beside "
                + column.quoted()
                + ", the numbered costs may be terms or points of a curve; call them Cost 1, Cost 2, or constant, linear, quadratic");
      }
      column.ignore("no cost goes with this output");
    }
  }

  /** In a table of its own, such as a list of outages, it says something that would be lost. */
  private void strayRange(Column column) {
    if (!table.has(Field.MAX) && column.values().findAny().isPresent()) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " is not the range of a fuel or a zone; title zones \"Prohibited zones\", give outages as an availability table, or map the sheet to ignore with --columns");
    }
    column.ignore("not the range of a fuel or a zone");
  }

  private void loneCost(Column column) {
    int power = column.measure().power();
    if (power < 0) {
      column.meaning = new Meaning(power == -1 ? Field.LINEAR : Field.QUADRATIC, "", 2);
    } else if (termsByUnit && column.measure().time() < 0) {
      column.mean(Field.CONSTANT);
    } else if (table.has(Field.CONSTANT)
        || table.has(Field.LETTER)
        || table.has(Field.CURVE_TEXT)) {
      column.ignore("other columns give the curve");
    } else if (column.values().findAny().isPresent()) {
      log.problem(
          column.label.place(),
          column.quoted()
              + " may be per hour or per MWh, at no load or at some other; write ($/MWh) after it, or call it constant");
    }
  }

  private void heatRate(Column column, boolean single) {
    if (column.measure().power() == 0
        && column.measure().scale() == 1
        && column.typicalSize() > SMALLEST_RATE_PER_KWH) {
      column.rescale(1e-3);
      log.warn(
          table.area().place()
              + ": heat rates with no unit were read as Btu/kWh (or kJ/kWh, with fuel priced per GJ), going by their size");
    }
    if (single) {
      column.meaning = new Meaning(Field.LINEAR, "", column.is(Field.INCREMENT) ? 0 : 1);
    } else if (column.is(Field.HEAT_RATE) && !column.mentions("average", "ahr")) {
      log.warn(
          table.area().place()
              + ": the heat rates were read as averages over the whole output; if they are increments, put \"incremental\" in their headers");
    }
  }
}
