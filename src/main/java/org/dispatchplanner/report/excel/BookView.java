package org.dispatchplanner.report.excel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.report.text.Json;

/** A workbook as JSON for the browser, so that the page shows what the file holds. */
public final class BookView {
  /** A table is sent in parts of about this many cells. */
  private static final int CELLS_IN_A_PART = 4000;

  private static final int FEWEST_ROWS = 10;
  private static final int MOST_ROWS = 100;

  private static final Map<Look, String> TONES =
      Map.of(
          Look.TITLE,
          "title",
          Look.HEADING,
          "heading",
          Look.NOTE,
          "note",
          Look.STRONG,
          "strong",
          Look.GOOD,
          "good",
          Look.CAUTION,
          "caution",
          Look.BAD,
          "bad",
          Look.HEADER,
          "header",
          Look.TOTAL,
          "total");

  private final Page page;

  private BookView(Page page) {
    this.page = page;
  }

  public static List<String> sheetNames(Book book) {
    return book.pages().stream().map(Page::name).toList();
  }

  public static Optional<BookView> ofSheet(Book book, String name) {
    return book.pages().stream()
        .filter(page -> page.name().equals(name))
        .findFirst()
        .map(BookView::new);
  }

  /** The paragraphs, tables and charts, from the top down, with the first part of each table. */
  public Json blocks() {
    List<Json> blocks = new ArrayList<>();
    int row = 0;
    while (row < page.rows().size()) {
      int top = row;
      page.charts().stream()
          .filter(placed -> placed.row() == top)
          .forEach(placed -> blocks.add(chart(placed.chart())));
      if (page.isParagraph(row)) {
        CellContent cell = page.cellAt(row, 0);
        blocks.add(
            new Json()
                .put("type", "text")
                .put("tone", TONES.get(cell.look()))
                .put("text", cell.shown()));
      } else if (isInTable(row)) {
        blocks.add(table(row, 0, ""));
      }
      row = Math.max(row + 1, endOfTable(row));
    }
    return new Json().put("blocks", blocks);
  }

  private boolean isInTable(int row) {
    return row >= 0
        && row < page.rows().size()
        && !page.isParagraph(row)
        && !page.rows().get(row).isEmpty();
  }

  private int endOfTable(int top) {
    return IntStream.iterate(top, row -> row + 1)
        .filter(row -> !isInTable(row))
        .findFirst()
        .orElseThrow();
  }

  /**
   * A part of the table that starts in a row.
   *
   * @param skipped how many of the matching rows come before the part
   * @param sought keeps only the rows with a text that holds it
   */
  public Json table(int top, int skipped, String sought) {
    int end = endOfTable(top);
    int width = IntStream.range(top, end).map(row -> page.rows().get(row).size()).max().orElse(0);
    int body = IntStream.range(top, end).filter(row -> !isHeader(row)).findFirst().orElse(end);
    String lower = sought.strip().toLowerCase(Locale.ROOT);
    int[] found =
        IntStream.range(body, end).filter(row -> lower.isEmpty() || holds(row, lower)).toArray();
    int partRows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, CELLS_IN_A_PART / Math.max(1, width)));
    return new Json()
        .put(
            "type",
            body == top && page.cellAt(top, 0).look().equals(Look.NOTE) ? "legend" : "table")
        .put("top", top)
        .put("skipped", skipped)
        .put("found", found.length)
        .put("partRows", partRows)
        .put("head", IntStream.range(top, body).mapToObj(row -> cells(row, width)).toList())
        .put(
            "rows",
            IntStream.of(found)
                .skip(skipped)
                .limit(partRows)
                .mapToObj(row -> cells(row, width))
                .toList());
  }

  private boolean isHeader(int row) {
    return page.rows().get(row).stream().allMatch(cell -> cell.look().equals(Look.HEADER));
  }

  private boolean holds(int row, String lower) {
    return Stream.concat(
            Stream.of(page.cellAt(row, 0).shown()),
            page.rows().get(row).stream().map(CellContent::shownText))
        .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(lower));
  }

  private List<Json> cells(int row, int width) {
    return IntStream.range(0, width)
        .mapToObj(column -> cell(page.cellAt(row, column), page.hintAt(row, column)))
        .toList();
  }

  private static Json cell(CellContent cell, String hint) {
    Look look = cell.look();
    Json json = new Json().put("text", cell.shown());
    if (cell.format() != Format.TEXT) {
      json.put("right", true);
    }
    if (TONES.containsKey(look)) {
      json.put("tone", TONES.get(look));
    } else if (look.fill() != Look.NO_FILL) {
      json.put("fill", colour(look.fill())).put("ink", colour(look.ink()));
    }
    if (!look.sign().isEmpty()) {
      json.put("sign", look.sign());
    }
    return hint.isEmpty() ? json : json.put("hint", hint);
  }

  private static Json chart(Chart chart) {
    return new Json()
        .put("type", "chart")
        .put("title", chart.title())
        .put("xTitle", chart.xTitle())
        .put("yTitle", chart.yTitle())
        .put("rightTitle", chart.rightTitle())
        .put("logarithmicX", chart.isLogarithmicX())
        .put("series", chart.series().stream().map(BookView::series).toList());
  }

  private static Json series(Chart.Series series) {
    return new Json()
        .put("kind", series.kind().name())
        .put("name", series.name())
        .put("colour", colour(series.colour()))
        .put("pointColours", series.pointColours().stream().map(BookView::colour).toList())
        .put(
            "x",
            cells(series.x())
                .map(cell -> series.isOverNumbers() ? (Object) cell.value() : cell.shown())
                .toList())
        .put("y", cells(series.y()).map(CellContent::value).toList())
        .put("shown", cells(series.y()).map(CellContent::shown).toList());
  }

  private static Stream<CellContent> cells(Range range) {
    return IntStream.range(0, range.size()).mapToObj(range::cell);
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
