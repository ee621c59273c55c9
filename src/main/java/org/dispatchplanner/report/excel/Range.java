package org.dispatchplanner.report.excel;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispatchplanner.input.table.Cell;

/** A run of cells down one column or along one row, for formulas and charts to refer to. */
public final class Range {

  private final Page page;
  private final int row;
  private final int column;
  private final int size;
  private final boolean down;

  Range(Page page, int row, int column, int size, boolean down) {
    this.page = page;
    this.row = row;
    this.column = column;
    this.size = size;
    this.down = down;
  }

  public int size() {
    return size;
  }

  /** A stretch of this range. */
  public Range part(int from, int count) {
    return new Range(page, down ? row + from : row, down ? column : column + from, count, down);
  }

  public CellContent cell(int index) {
    return page.cellAt(down ? row + index : row, down ? column : column + index);
  }

  /** Its numbers, without blanks and text. */
  public DoubleStream values() {
    return IntStream.range(0, size)
        .mapToObj(this::cell)
        .filter(CellContent::isNumber)
        .mapToDouble(CellContent::value);
  }

  /** A formula for the sum, in the format of the first cell. */
  public CellContent sum() {
    return CellContent.formula("SUM(" + this + ")", values().sum(), cell(0).format());
  }

  int column() {
    return column;
  }

  /** As a formula on any page names it, such as {@code 'Units'!$B$5:$B$9}. */
  @Override
  public String toString() {
    String first = "$" + Cell.letters(column) + "$" + (row + 1);
    String last =
        down
            ? "$" + Cell.letters(column) + "$" + (row + size)
            : "$" + Cell.letters(column + size - 1) + "$" + (row + 1);
    return "'" + page.name().replace("'", "''") + "'!" + (size == 1 ? first : first + ":" + last);
  }
}
