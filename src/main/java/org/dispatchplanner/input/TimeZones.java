package org.dispatchplanner.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.TreeSet;

/** Reads the name of a time zone. */
public final class TimeZones {
  private TimeZones() {}

  public static Optional<ZoneId> parse(String id) {
    try {
      return Optional.of(ZoneId.of(id.strip()));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** What to tell a user whose zone is unknown. */
  public static String remedy(String id) {
    return Spelling.suggest(
        id,
        new TreeSet<>(ZoneId.getAvailableZoneIds()),
        "give a zone such as Europe/Berlin or UTC");
  }
}
