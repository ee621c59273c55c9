package org.dispatchplanner.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sheet, filled from the top down. Column widths and row heights follow from what it holds. */
public final class Page {
  public static final int LOW_CHART_ROWS = 12;

  /** A low chart with room for a legend. */
  public static final int MIDDLE_CHART_ROWS = 15;

  private static final int CHART_ROWS = 19;
  private static final CellContent UNSET = CellContent.EMPTY.as(Look.PLAIN);

  private final String name;
  private final List<List<CellContent>> rows = new ArrayList<>();
  private final Set<Integer> paragraphRows = new TreeSet<>();
  private final List<PlacedChart> charts = new ArrayList<>();
  private @Nullable Frozen frozen;
  private boolean onOnePage;
  private Hints hints = (row, column) -> "";

  /** What the browser tells of a cell that is pointed at; empty for nothing. */
  public interface Hints {
    String at(int row, int column);
  }

  record PlacedChart(Chart chart, int row, int rowCount) {}

  record Frozen(int headerRow, int headerRows, int columns) {}

  Page(String name) {
    this.name = name;
  }

  public Page title(String text) {
    return paragraph(text, Look.TITLE);
  }

  /** A section's heading, with a blank row above it. */
  public Page heading(String text) {
    return blank().paragraph(text, Look.HEADING);
  }

  public Page note(String text) {
    return paragraph(text, Look.NOTE);
  }

  /** Text that runs across the page, and wraps. */
  public Page paragraph(String text, Look look) {
    paragraphRows.add(rows.size());
    return row(CellContent.text(text).as(look));
  }

  public Page blank() {
    return row();
  }

  public Page row(CellContent... cells) {
    rows.add(new ArrayList<>(List.of(cells)));
    return this;
  }

  /** A labelled value, with its unit or a remark beside it. */
  public Page fact(String label, CellContent value, String unit) {
    return row(CellContent.text(label), value.alignedRight(), CellContent.text(unit));
  }

  /** Sets aside a header and this many rows. */
  public Table table(int rowCount) {
    int headerRow = rows.size();
    IntStream.rangeClosed(0, rowCount).forEach(row -> blank());
    return new Table(this, headerRow, rowCount);
  }

  /** A chart as wide as the page's paragraphs, below what is there. */
  public Page chart(Chart chart) {
    return chart(chart, CHART_ROWS);
  }

  public Page chart(Chart chart, int rowCount) {
    blank();
    charts.add(new PlacedChart(chart, rows.size(), rowCount));
    IntStream.range(0, rowCount).forEach(row -> blank());
    return this;
  }

  /** Shrinks the sheet to one upright printed page. */
  public Page onOnePage() {
    onOnePage = true;
    return this;
  }

  /** Keeps header rows and leading columns in view, on screen and on every printed page. */
  public Page freeze(int headerRow, int headerRows, int columns) {
    frozen = new Frozen(headerRow, headerRows, columns);
    return this;
  }

  public void hints(Hints hints) {
    this.hints = hints;
  }

  String hintAt(int row, int column) {
    return hints.at(row, column);
  }

  /** The index that the next row gets. Rows and columns count from 0. */
  public int nextRow() {
    return rows.size();
  }

  /** Sets any cell, for a layout that is no plain table. */
  public void put(int row, int column, CellContent cell) {
    while (rows.size() <= row) {
      blank();
    }
    List<CellContent> cells = rows.get(row);
    while (cells.size() <= column) {
      cells.add(UNSET);
    }
    cells.set(column, cell);
  }

  public Range down(int row, int column, int count) {
    return new Range(this, row, column, count, true);
  }

  public Range across(int row, int column, int count) {
    return new Range(this, row, column, count, false);
  }

  CellContent cellAt(int row, int column) {
    return row < rows.size() && column < rows.get(row).size() ? rows.get(row).get(column) : UNSET;
  }

  String name() {
    return name;
  }

  List<List<CellContent>> rows() {
    return rows;
  }

  boolean isParagraph(int row) {
    return paragraphRows.contains(row);
  }

  List<PlacedChart> charts() {
    return charts;
  }

  @Nullable Frozen frozen() {
    return frozen;
  }

  boolean isOnOnePage() {
    return onOnePage;
  }
}
