package org.dispatchplanner.report;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.excel.CellContent;
import org.dispatchplanner.report.excel.Format;
import org.dispatchplanner.report.excel.Look;
import org.dispatchplanner.report.excel.Page;
import org.dispatchplanner.report.excel.Range;

/**
 * Lines of values over the periods, each with a label. Periods run across the sheet, unless they
 * outnumber the hours of a day, the units and the lines: then they run down.
 */
final class PeriodGrid {
  /** The hours of a day on which the clocks go back, which still fit across a printed page. */
  private static final int MOST_PERIODS_ACROSS = 25;

  private final Page page;
  private final int periodCount;
  private final boolean periodsAcross;
  private final int top;
  private final int headerLines;
  private int lineCount;
  private int marginCount;

  PeriodGrid(Page page, PowerSystem system, String singlePeriodHeader) {
    this(page, system, "Unit", singlePeriodHeader, 0);
  }

  /** For lines that may outnumber the units, and a sheet's columns too. */
  PeriodGrid(Page page, PowerSystem system, String noun, String singlePeriodHeader, int lines) {
    this.page = page;
    this.periodCount = system.periodCount();
    this.periodsAcross =
        periodCount <= Math.max(MOST_PERIODS_ACROSS, Math.max(lines, system.unitCount()));
    this.top = page.nextRow();
    boolean timed = periodCount > 1 && system.horizon().start() != null;
    this.headerLines = timed ? 2 : 1;
    put(0, 0, header(periodCount == 1 ? noun : "Period"));
    if (timed) {
      put(1, 0, header("Start"));
    }
    for (int period = 0; period < periodCount; period++) {
      CellContent number =
          periodCount == 1
              ? CellContent.text(singlePeriodHeader)
              : CellContent.number(period + 1, Format.WHOLE);
      put(0, period + 1, number.as(Look.HEADER).alignedRight());
      if (timed) {
        put(1, period + 1, start(system, period).as(Look.HEADER));
      }
    }
    page.freeze(top, periodsAcross ? headerLines : 1, periodsAcross ? 1 : headerLines);
  }

  /** When a period starts: within a day, the time alone is shown. */
  static CellContent start(PowerSystem system, int period) {
    boolean oneDay = system.periodCount() * system.horizon().intervalHours() <= 25;
    return CellContent.time(
        Objects.requireNonNull(system.horizon().localStartOf(period)),
        oneDay ? Format.TIME : Format.DATE_TIME);
  }

  /** Adds a line, and returns its values. */
  Range line(String label, Look look, IntFunction<CellContent> byPeriod) {
    int line = headerLines + lineCount++;
    CellContent head = CellContent.text(label);
    put(line, 0, periodsAcross ? head.as(look) : head.as(Look.HEADER).alignedRight());
    for (int period = 0; period < periodCount; period++) {
      put(line, period + 1, byPeriod.apply(period));
    }
    return periodsAcross
        ? page.across(top + line, 1, periodCount)
        : page.down(top + 1, line, periodCount);
  }

  /** Adds a value for each line after its last period, and returns them. */
  Range margin(String label, IntFunction<CellContent> byLine) {
    int position = periodCount + ++marginCount;
    boolean numeric = IntStream.range(0, lineCount).anyMatch(line -> byLine.apply(line).isNumber());
    put(0, position, numeric && periodsAcross ? header(label).alignedRight() : header(label));
    if (headerLines > 1) {
      put(1, position, header(""));
    }
    for (int line = 0; line < lineCount; line++) {
      put(headerLines + line, position, byLine.apply(line));
    }
    return crossing(position, lineCount);
  }

  /** Gives the values of the first lines a hint each, by period and line. */
  void hints(int lines, BiFunction<Integer, Integer, String> hint) {
    page.hints(
        (row, column) -> {
          int period = (periodsAcross ? column : row - top) - 1;
          int line = (periodsAcross ? row - top : column) - headerLines;
          return period >= 0 && period < periodCount && line >= 0 && line < lines
              ? hint.apply(period, line)
              : "";
        });
  }

  /** One period's values in the first lines. */
  Range period(int period, int lines) {
    return crossing(period + 1, lines);
  }

  private Range crossing(int position, int lines) {
    return periodsAcross
        ? page.down(top + headerLines, position, lines)
        : page.across(top + position, headerLines, lines);
  }

  private void put(int line, int position, CellContent cell) {
    page.put(top + (periodsAcross ? line : position), periodsAcross ? position : line, cell);
  }

  private static CellContent header(String text) {
    return CellContent.text(text).as(Look.HEADER);
  }
}
