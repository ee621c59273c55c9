package org.dispatchplanner.input.series;

import java.util.Arrays;
import java.util.List;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.Cell;

/** Adds up the columns of a table that make a demand or a reserve. */
final class ColumnSums {
  /** Loads in MW come in all sizes. Profiles that were scaled to a peak of 1 come close to it. */
  private static final double LEAST_SCALED_PEAK = 0.5;

  private ColumnSums() {}

  static double[] megawatts(
      List<Series> columns,
      Subject subject,
      double intervalHours,
      ReadingLog log,
      Problems problems) {
    double[] totalMw = new double[columns.get(0).cells().size()];
    for (Series column : columns) {
      // A region's own panels can outrun its load, though not by its peak.
      double least = subject == Subject.DEMAND && columns.size() > 1 ? -peak(column) : 0;
      double[] mw = Megawatts.part(column, subject, intervalHours, least, problems);
      if (Arrays.stream(mw).anyMatch(value -> value < 0)) {
        log.warn(
            column.label().place(),
            "%s falls below 0, which lowers the total",
            Problems.quote(column.name()));
      }
      if (columns.size() == 1
          && column.name().isEmpty()
          && mw.length > 2
          && mw[0] == 0
          && Arrays.stream(mw).skip(1).allMatch(value -> value > peak(column) / 4)) {
        log.warn(
            column.label().place(),
            "this 0 was read as the first period's MW; if it is a header, as a data frame writes one, replace it with Load");
      }
      log.column(
          column.label().place(),
          column.name(),
          subject.word() + "_mw" + Megawatts.conversion(column.header().measure()));
      Arrays.setAll(totalMw, period -> totalMw[period] + mw[period]);
    }
    return totalMw;
  }

  static void refuseShares(List<Series> columns, double[] totalMw, Subject subject, String place) {
    if (totalMw.length == 1) {
      LoadShapes.refuseShares(
          columns.stream().map(column -> column.cells().get(0)).toList(),
          columns.get(0).header().measure(),
          place);
    } else if (mayBeShares(columns, totalMw)) {
      throw Problems.refusal(
          place,
          "no value of the %s is above 1, so it may be a profile of shares; multiply it out, or put (MW) or (GW) in a title above the table or in each header",
          subject.word());
    }
  }

  private static boolean mayBeShares(List<Series> columns, double[] totalMw) {
    double[] peaks =
        columns.stream().mapToDouble(ColumnSums::peak).filter(peak -> peak > 0).sorted().toArray();
    return peaks.length > 0
        && totalMw.length > 2
        && peaks[peaks.length - 1] <= 1
        && (Arrays.stream(totalMw).allMatch(mw -> mw < 1.001)
            || peaks[peaks.length / 2] >= LEAST_SCALED_PEAK)
        && columns.stream()
            .allMatch(
                column -> column.header().measure().isNone() && column.cells().get(0).isNumber());
  }

  private static double peak(Series column) {
    return column.cells().stream().mapToDouble(Cell::number).filter(mw -> mw > 0).max().orElse(0);
  }
}
