package org.dispatchplanner.report.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.report.schedule.ScheduleTables.Candidate;

/** A table with one output a row: unit and MW, and for several periods the time as well. */
final class UnitRows {
  private static final Set<String> TIME =
      Set.of(
          "period",
          "hour",
          "he",
          "time",
          "date",
          "day",
          "timestamp",
          "datetime",
          "interval",
          "start");
  private static final Set<String> OUTPUT =
      Set.of(
          "output",
          "actual",
          "dispatch",
          "generation",
          "scheduled",
          "schedule",
          "power",
          "metered",
          "p",
          "pg");
  private static final Set<String> NO_OUTPUT =
      Set.of(
          "min",
          "minimum",
          "max",
          "maximum",
          "pmin",
          "pmax",
          "capacity",
          "initial",
          "available",
          "reserve",
          "ramp",
          "cost",
          "price");

  private final Grid body;
  private final List<Header> headers;
  private final int nameColumn;
  private final Problems problems;

  private UnitRows(Grid sheet, int nameColumn, UnitLabels names, Problems problems) {
    int first =
        IntStream.range(0, sheet.height())
            .filter(row -> names.isName(sheet.cell(row, nameColumn).text()))
            .findFirst()
            .orElseThrow();
    while (first > 0 && sheet.filled(first - 1).stream().anyMatch(Cell::isFigure)) {
      first--;
    }
    int header = first - 1;
    Grid rest = sheet.rows(first, sheet.height());
    this.body = rest.rowsWhere(row -> !rest.isBlank(row, nameColumn));
    this.headers =
        IntStream.range(0, sheet.width())
            .mapToObj(column -> Header.of(header < 0 ? "" : sheet.cell(header, column).text()))
            .toList();
    this.nameColumn = nameColumn;
    this.problems = problems;
  }

  static Optional<Candidate> on(Grid sheet, UnitLabels names, Problems problems) {
    int best = 0;
    long most = 0;
    for (int column = 0; column < sheet.width(); column++) {
      long count =
          names.countIn(sheet.column(column).stream().map(Cell::text).filter(names::isName));
      // Numbered periods can look like numbered units.
      if (count > most && !isHeadedAsTime(sheet.column(column))) {
        best = column;
        most = count;
      }
    }
    return most == 0
        ? Optional.empty()
        : Optional.of(
            new Candidate(sheet.place(), most, new UnitRows(sheet, best, names, problems)::series));
  }

  private static boolean isHeadedAsTime(List<Cell> column) {
    return column.stream()
            .takeWhile(cell -> !cell.isNumber())
            .anyMatch(cell -> TIME.contains(Header.of(cell.text()).phrase()))
        && column.stream().anyMatch(Cell::isNumber);
  }

  private List<Series> series() {
    int values = outputColumn();
    Map<String, List<Integer>> rowsByName =
        IntStream.range(0, body.height())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> body.cell(row, nameColumn).text(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Integer> firstRows = rowsByName.values().iterator().next();
    requireEarliestFirst(firstRows);
    List<Series> series = new ArrayList<>();
    rowsByName.forEach(
        (name, rows) -> {
          Cell label = body.cell(rows.get(0), nameColumn);
          if (!rows.stream()
              .map(this::time)
              .toList()
              .equals(firstRows.stream().map(this::time).toList())) {
            problems.add(
                label.place(),
                name
                    + " has other periods than the first unit, or has them in another order; give every unit the same");
          }
          Header header = Header.of(name).withMeasure(headers.get(values).measure());
          series.add(
              new Series(header, label, rows.stream().map(row -> body.cell(row, values)).toList()));
        });
    return series;
  }

  private int outputColumn() {
    List<Integer> figures =
        IntStream.range(0, body.width())
            .filter(
                column ->
                    column != nameColumn && body.column(column).stream().anyMatch(Cell::isFigure))
            .filter(
                column ->
                    !headers.get(column).mentions(TIME) && !headers.get(column).mentions(NO_OUTPUT))
            .boxed()
            .toList();
    List<Integer> chosen =
        narrowed(
            narrowed(figures, header -> header.mentions(OUTPUT)),
            header -> header.measure().power() == 1 && header.measure().time() == 0);
    if (chosen.size() != 1) {
      throw new InputException(
          body.extent(),
          (chosen.isEmpty() ? "no column holds" : "several columns could hold")
              + " the outputs; head just one with \"Output MW\"");
    }
    return chosen.get(0);
  }

  private List<Integer> narrowed(List<Integer> columns, Predicate<Header> test) {
    List<Integer> kept = columns.stream().filter(column -> test.test(headers.get(column))).toList();
    return kept.isEmpty() ? columns : kept;
  }

  /**
   * A row's labels of time, as text that sorts in their order where they are numbers or ISO dates.
   */
  private String time(int row) {
    return IntStream.range(0, body.width())
        .filter(column -> headers.get(column).mentions(TIME))
        .mapToObj(column -> body.cell(row, column))
        .map(
            cell ->
                cell.isNumber()
                    ? String.format(Locale.ROOT, "%012.3f", cell.number())
                    : cell.text())
        .collect(Collectors.joining(" "));
  }

  private void requireEarliestFirst(List<Integer> rows) {
    for (int index = 1; index < rows.size(); index++) {
      String before = time(rows.get(index - 1));
      String next = time(rows.get(index));
      boolean sortable = before.matches("\\d{8}\\.\\d{3}.*|\\d{4}-\\d\\d-\\d\\d.*");
      // Where the clocks go back, a day's labels repeat an hour but still end later than they
      // start.
      boolean repeatsHour =
          before.contains(":")
              && next.compareTo(time(rows.get(0))) > 0
              && before.regionMatches(0, next, 0, "yyyy-mm-ddThh".length());
      if (before.isEmpty() || (sortable && next.compareTo(before) < 0 && !repeatsHour)) {
        throw new InputException(
            body.cell(rows.get(index), nameColumn).place(),
            before.isEmpty()
                ? "this unit appears twice; keep one row, or add a column headed Period"
                : "the periods are out of order here; sort the rows with the earliest first");
      }
    }
  }
}
