package org.dispatchplanner.input.fleet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.Header;

/**
 * A table with a row for each unit, or for each of a unit's fuels, points or zones.
 *
 * @param area all of it on its sheet, header included
 * @param captions the titles above it and the notes within it
 */
record UnitTable(Grid area, List<String> captions, List<Column> columns) {

  int rowCount() {
    return columns.get(0).cells.size();
  }

  List<Column> all(Field field) {
    return columns.stream().filter(column -> column.is(field)).toList();
  }

  boolean has(Field field) {
    return columns.stream().anyMatch(column -> column.is(field));
  }

  boolean has(Field.Kind kind) {
    return columns.stream().anyMatch(column -> column.is(kind));
  }

  /** Whether a caption or the sheet's name holds one of the words, or a synonym. */
  boolean isAbout(String... words) {
    return Stream.concat(captions.stream(), Stream.of(area.name()))
        .anyMatch(
            text ->
                !Collections.disjoint(
                    Vocabulary.words(Header.of(text).allWords()), List.of(words)));
  }

  /** Reports that headers cannot be told, with a mapping that offers the choices. */
  static void refuse(List<Column> columns, ReadingLog log, String why, List<String> choices) {
    Map<String, String> meanings = new LinkedHashMap<>();
    columns.forEach(
        column ->
            meanings.put(
                column.header.text(), ColumnMap.IGNORE + "   # or " + String.join(", ", choices)));
    log.problem(
        columns.get(0).label.place(),
        "it is not clear what "
            + Column.quoted(columns)
            + " mean, since "
            + why
            + "; "
            + mappingAdvice(meanings));
  }

  /** How to say what columns mean, with the lines to start from. */
  static String mappingAdvice(Map<String, String> meanings) {
    return "rename the headers, or edit these lines and pass them as a file with --columns\n"
        + ColumnMap.draft(meanings);
  }
}
