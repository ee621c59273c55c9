package org.dispatchplanner.input.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.Header;

/**
 * One column of a table by period, or one row where the periods run across.
 *
 * @param label the cell of its header; its first cell when it has none
 */
public record Series(Header header, Cell label, List<Cell> cells) {

  /** The header as it was typed; empty when there is none. */
  public String name() {
    return header.text();
  }

  public boolean hasFigures() {
    return cells.stream().anyMatch(Cell::isFigure);
  }

  Series rows(IntPredicate kept) {
    return new Series(
        header, label, IntStream.range(0, cells.size()).filter(kept).mapToObj(cells::get).toList());
  }

  Series at(List<Integer> rows) {
    return new Series(header, label, rows.stream().map(cells::get).toList());
  }

  Series followedBy(Series more) {
    return new Series(header, label, Stream.concat(cells.stream(), more.cells.stream()).toList());
  }

  Series reversed() {
    List<Cell> reversed = new ArrayList<>(cells);
    Collections.reverse(reversed);
    return new Series(header, label, reversed);
  }
}
