package org.dispatchplanner.input.fleet;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.input.table.Measure;
import org.jspecify.annotations.Nullable;

/** One column of a unit table. Its meaning is refined as the table is understood. */
final class Column {
  static final String UNKNOWN = "not recognised";
  static final String LEFT_OUT = "left out by the mapping file";

  final Cell label;
  final List<Cell> cells;
  Header header;
  @Nullable Meaning meaning;

  /** Why it has no meaning. */
  String reason = UNKNOWN;

  Column(Header header, Cell label, List<Cell> cells) {
    this.header = header;
    this.label = label;
    this.cells = cells;
    this.meaning = Vocabulary.meaningOf(header);
  }

  boolean is(Field field) {
    return meaning != null && meaning.field() == field;
  }

  boolean is(Field.Kind kind) {
    return meaning != null && meaning.field().kind == kind;
  }

  String tag() {
    return meaning == null ? "" : meaning.tag();
  }

  int rank() {
    return meaning == null ? Integer.MAX_VALUE : meaning.rank();
  }

  Measure measure() {
    return header.measure();
  }

  /** The header in quotes. */
  String quoted() {
    return Problems.quote(header.text());
  }

  static String quoted(List<Column> columns) {
    return columns.stream().map(Column::quoted).collect(Collectors.joining(", "));
  }

  boolean mentions(String... words) {
    return !Collections.disjoint(Vocabulary.words(header.allWords()), List.of(words));
  }

  Stream<Cell> values() {
    return cells.stream().filter(cell -> !cell.isMissing());
  }

  /** The middle size of its numbers, zeros aside; 0 when there are none. */
  double typicalSize() {
    double[] sizes =
        values()
            .mapToDouble(cell -> Math.abs(cell.number()))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  void mean(Field field) {
    meaning = Meaning.of(field);
  }

  void ignore(String why) {
    meaning = null;
    reason = why;
  }

  void rescale(double factor) {
    Measure old = measure();
    header =
        header.withMeasure(
            new Measure(
                old.scale() * factor,
                old.power(),
                old.time(),
                old.heatGj(),
                old.currency(),
                old.traits()));
  }
}
