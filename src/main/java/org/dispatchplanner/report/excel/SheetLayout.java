package org.dispatchplanner.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dispatchplanner.report.text.Text;

/**
 * A page's column widths, in characters, and row heights, in points. They are estimated from the
 * text, since measuring needs fonts that a server may not have.
 */
final class SheetLayout {
  /** A wider sheet would print too small to read, and takes a second page across. */
  static final int WIDEST_PRINTED = 250;

  private static final int NARROWEST_COLUMN = 7;
  private static final int NARROWEST_WRAPPED = 30;
  private static final int WIDEST_COLUMN = 70;
  private static final int PADDING = 2;
  private static final int INDENT = 1;
  private static final int SPARE_COLUMN = 12;
  private static final int NARROWEST_PARAGRAPH = 92;
  private static final int WIDEST_PARAGRAPH = 140;

  /** Capitals and bold type are wider than the digit that Excel counts widths in. */
  private static final double LETTER_WIDTH = 1.05;

  private static final double BODY_POINTS = 10;
  private static final double LINE_SPACING = 1.3;
  private static final double ROW_PADDING_POINTS = 2;
  private static final double TALLEST_ROW_POINTS = 409;

  private final Page page;
  private final List<Integer> widths = new ArrayList<>();
  private int paragraphColumns;
  private int paragraphWidth;

  SheetLayout(Page page) {
    this.page = page;
    for (int row = 0; row < page.rows().size(); row++) {
      if (!page.isParagraph(row)) {
        widenFor(page.rows().get(row));
      }
    }
    fitOnePageWide();
    if (page.isOnOnePage() && endsInText() && totalWidth() < NARROWEST_PARAGRAPH) {
      int last = widths.size() - 1;
      widths.set(last, widths.get(last) + NARROWEST_PARAGRAPH - totalWidth());
    }
    while (paragraphWidth < NARROWEST_PARAGRAPH || nextColumnFitsParagraph()) {
      if (paragraphColumns == widths.size()) {
        widths.add(SPARE_COLUMN);
      }
      paragraphWidth += widths.get(paragraphColumns++);
    }
  }

  /** A column of remarks wraps more, where that saves printing a second page across. */
  private void fitOnePageWide() {
    int excess = totalWidth() - WIDEST_PRINTED;
    int last = widths.size() - 1;
    if (excess > 0 && endsInText() && widths.get(last) - excess >= NARROWEST_WRAPPED) {
      widths.set(last, widths.get(last) - excess);
    }
  }

  private boolean endsInText() {
    return !widths.isEmpty()
        && IntStream.range(0, page.rows().size())
            .noneMatch(row -> page.cellAt(row, widths.size() - 1).isNumber());
  }

  private boolean nextColumnFitsParagraph() {
    return paragraphColumns < widths.size()
        && paragraphWidth + widths.get(paragraphColumns) <= WIDEST_PARAGRAPH;
  }

  private void widenFor(List<CellContent> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (column == widths.size()) {
        widths.add(NARROWEST_COLUMN);
      }
      int wanted = Math.min(WIDEST_COLUMN, widthOf(cells.get(column)) + PADDING);
      widths.set(column, Math.max(widths.get(column), wanted));
    }
  }

  /** A header may wrap onto two lines, so it asks for about half of its length. */
  private static int widthOf(CellContent cell) {
    if (cell.isNumber()) {
      return cell.format().width(cell.value());
    }
    int width = Text.width(cell.shownText());
    if (cell.look().equals(Look.HEADER)) {
      int whole = width;
      for (int at = 0; at < cell.shownText().length(); at++) {
        if (cell.shownText().charAt(at) == ' ') {
          int before = Text.width(cell.shownText().substring(0, at));
          width = Math.min(width, Math.max(before, whole - before - 1));
        }
      }
      width++;
    }
    return (int) Math.ceil(width * LETTER_WIDTH) + (cell.format() == Format.TEXT ? INDENT : 0);
  }

  List<Integer> widths() {
    return widths;
  }

  int totalWidth() {
    return widths.stream().mapToInt(Integer::intValue).sum();
  }

  /** The columns that a paragraph or a chart spans. */
  int paragraphColumns() {
    return paragraphColumns;
  }

  double heightPoints(int row) {
    List<CellContent> cells = page.rows().get(row);
    double points = BODY_POINTS;
    for (int column = 0; column < cells.size(); column++) {
      CellContent cell = cells.get(column);
      if (!cell.shownText().isEmpty()) {
        int width = page.isParagraph(row) ? paragraphWidth : widths.get(column);
        double room = (width - PADDING) * BODY_POINTS / cell.look().points();
        points = Math.max(points, lines(cell.shownText(), (int) room) * cell.look().points());
      }
    }
    return Math.min(TALLEST_ROW_POINTS, Math.ceil(points * LINE_SPACING) + ROW_PADDING_POINTS);
  }

  private static int lines(String text, int room) {
    int lines = 0;
    for (String line : text.split("\n", -1)) {
      int used = -1;
      lines++;
      for (String word : line.split(" ", -1)) {
        int width = Text.width(word);
        if (used >= 0 && used + 1 + width > room) {
          lines++;
          used = -1;
        }
        lines += Math.max(0, width - 1) / room;
        used += 1 + (width > room ? width % room : width);
      }
    }
    return lines;
  }
}
