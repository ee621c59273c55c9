package org.dispatchplanner.input.series;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A date, or a date and time, as a user typed it.
 *
 * @param hasTime false for a bare date, and for a workbook's midnight, which looks the same
 */
public record Moment(LocalDateTime local, boolean hasTime, @Nullable ZoneOffset offset) {

  /**
   * Reads cells that belong together, so that any one of them can show whether the day or the month
   * comes first. Missing values are left out of the result, and so are wrong ones, once reported.
   */
  public static Map<Cell, Moment> read(List<Cell> cells, String what, Problems problems) {
    Map<Cell, Moment> dayFirst = read(cells, new StampText(true, false));
    Map<Cell, Moment> monthFirst = read(cells, new StampText(false, false));
    Map<Cell, Moment> moments = monthFirst.size() > dayFirst.size() ? monthFirst : dayFirst;
    boolean undecided = monthFirst.size() == dayFirst.size();
    for (Cell cell : cells) {
      if (!cell.isMissing() && !moments.containsKey(cell)) {
        cell.reject(what, "give a date and time such as 2026-07-06 14:00", problems);
      } else if (undecided && !Objects.equals(dayFirst.get(cell), monthFirst.get(cell))) {
        cell.reject(
            what,
            "either the day or the month may come first, so write it year first, as in 2026-07-06",
            problems);
        moments.remove(cell);
      }
    }
    return moments;
  }

  private static Map<Cell, Moment> read(List<Cell> cells, StampText reading) {
    Map<Cell, Moment> moments = new HashMap<>();
    for (Cell cell : cells) {
      Stamp stamp = reading.parse(cell.text());
      if (stamp != null && stamp.date() != null) {
        LocalDateTime local =
            Stamp.moment(stamp.date(), Objects.requireNonNullElse(stamp.minutes(), 0.0));
        moments.put(cell, new Moment(local, stamp.minutes() != null, stamp.offset()));
      }
    }
    return moments;
  }
}
