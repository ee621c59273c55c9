package org.dispatchplanner.page;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Problem;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.report.text.Json;

/** The part of a user's sheet that the page shows: its top, its headers, and each cell in error. */
final class SheetView {
  private static final int MOST_COLUMNS = 200;
  private static final int MOST_HEADERS = 500;
  private static final int ROWS_UNDER_A_HEADER = 5;
  private static final int LONGEST_TEXT = 200;

  private final InputFile file;
  private final Role role;
  private final Grid sheet;
  private final HeaderCells headers;
  private final Set<String> faulty;

  SheetView(InputFile file, Role role, Grid sheet, HeaderCells headers, List<Problem> problems) {
    this.file = file;
    this.role = role;
    this.sheet = sheet;
    this.headers = headers;
    this.faulty =
        problems.stream()
            .flatMap(problem -> addressIn(problem.place()).stream())
            .collect(Collectors.toSet());
  }

  boolean holds(String place) {
    return place.equals(sheet.place()) || place.startsWith(sheet.place() + ", cell");
  }

  /** Of the one cell that a place names. */
  Optional<String> addressIn(String place) {
    return sheet.addressIn(place);
  }

  Json json(int topRows) {
    List<Integer> rows = rows(topRows);
    List<Integer> columns = columns();
    boolean isWorkbook = file.isZip() || file.isCompoundDocument();
    return new Json()
        .put("file", file.path().toString())
        .put("role", role.id())
        .put("name", isWorkbook ? sheet.name() : "")
        .put("key", ColumnMap.key(sheet.name()))
        .put("firstRowOfData", sheet.cell(headers.firstRowOfData(), 0).row() + 1)
        .put("hiddenRows", sheet.height() - rows.size())
        .put("hiddenColumns", sheet.width() - columns.size())
        .put(
            "columns",
            columns.stream().map(column -> Cell.letters(sheet.cell(0, column).column())).toList())
        .put(
            "rows",
            rows.stream()
                .map(
                    row ->
                        new Json()
                            .put("number", sheet.cell(row, 0).row() + 1)
                            .put(
                                "cells",
                                columns.stream()
                                    .map(column -> text(sheet.cell(row, column)))
                                    .toList()))
                .toList())
        .put("headers", headers.cells().stream().map(headers::json).toList());
  }

  private List<Integer> rows(int topRows) {
    Set<String> inError =
        faulty.stream().map(address -> address.replaceAll("\\D", "")).collect(Collectors.toSet());
    NavigableSet<Integer> headed =
        headers.cells().stream()
            .map(Cell::row)
            .limit(MOST_HEADERS)
            .collect(Collectors.toCollection(TreeSet::new));
    return IntStream.range(0, sheet.height())
        .filter(
            row -> {
              int own = sheet.cell(row, 0).row();
              return row < topRows
                  || inError.contains(Integer.toString(own + 1))
                  || !headed.subSet(own - ROWS_UNDER_A_HEADER, own + 2).isEmpty();
            })
        .boxed()
        .toList();
  }

  private List<Integer> columns() {
    Set<String> inError =
        faulty.stream().map(address -> address.replaceAll("\\d", "")).collect(Collectors.toSet());
    return IntStream.range(0, sheet.width())
        .filter(
            column ->
                column < MOST_COLUMNS
                    || inError.contains(Cell.letters(sheet.cell(0, column).column())))
        .boxed()
        .toList();
  }

  private static String text(Cell cell) {
    return cell.text().length() > LONGEST_TEXT
        ? cell.text().substring(0, LONGEST_TEXT) + "…"
        : cell.text();
  }
}
