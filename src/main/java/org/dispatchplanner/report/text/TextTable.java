package org.dispatchplanner.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A console table, with columns as wide as their contents. */
public final class TextTable {
  private static final String GUTTER = "  ";

  private final List<String> headers = new ArrayList<>();
  private final List<Boolean> alignsRight = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds columns of text. A table whose headers are all empty has no header line. */
  public TextTable left(String... names) {
    return columns(names, false);
  }

  /** Adds columns of numbers. */
  public TextTable right(String... names) {
    return columns(names, true);
  }

  private TextTable columns(String[] names, boolean right) {
    for (String name : names) {
      headers.add(Text.oneLine(name));
      alignsRight.add(right);
    }
    return this;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** A row may stop short of the last columns. */
  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(Text::oneLine).toList());
    return this;
  }

  public void print(PrintWriter out) {
    int[] widths = headers.stream().mapToInt(Text::width).toArray();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], Text.width(row.get(column)));
      }
    }
    if (headers.stream().anyMatch(header -> !header.isEmpty())) {
      out.println(line(headers, widths));
      out.println(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
    }
    rows.forEach(row -> out.println(line(row, widths)));
  }

  private String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - Text.width(cell));
      line.append(alignsRight.get(column) ? padding + cell : cell + padding).append(GUTTER);
    }
    return line.toString().stripTrailing();
  }
}
