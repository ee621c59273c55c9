package org.dispatchplanner.input.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What a label says about when a row applies. Any part may be absent.
 *
 * @param minutes after midnight; 1440 for 24:00
 * @param ordinal the number of an hour or a period
 */
record Stamp(
    @Nullable LocalDate date,
    @Nullable Double minutes,
    @Nullable Integer ordinal,
    @Nullable ZoneOffset offset) {
  static final Stamp NONE = new Stamp(null, null, null, null);
  static final double MINUTES_IN_A_DAY = 1440;

  static Stamp numbered(int ordinal) {
    return new Stamp(null, null, ordinal, null);
  }

  static Stamp at(double minutes) {
    return new Stamp(null, minutes, null, null);
  }

  Stamp on(@Nullable LocalDate day) {
    return new Stamp(day, minutes, ordinal, offset);
  }

  /** Takes from the other what this one lacks. */
  Stamp with(Stamp other) {
    return new Stamp(
        date != null ? date : other.date,
        minutes != null ? minutes : other.minutes,
        ordinal != null ? ordinal : other.ordinal,
        offset != null ? offset : other.offset);
  }

  static LocalDateTime moment(LocalDate date, double minutes) {
    return date.atStartOfDay().plusSeconds(Math.round(minutes * 60));
  }
}
