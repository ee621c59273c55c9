package org.dispatchplanner.daily.plan;

import java.time.LocalDate;
import java.util.List;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.model.PowerSystem;

/**
 * Everything that a day is planned from.
 *
 * @param system the day alone
 * @param longer the day with the hours after it, to be tried in this order
 * @param followsOn whether any unit's start is the previous day's to give
 * @param source the day's files and warnings
 * @param systemWarnings those of the warnings that are about the system's file, and so recur on
 *     every day
 */
public record DayCase(
    LocalDate date,
    PowerSystem system,
    List<Longer> longer,
    boolean followsOn,
    LoadedSystem source,
    List<String> systemWarnings) {

  /**
   * A horizon that reaches into the next day.
   *
   * @param assumesDemand whether the hours past midnight have no forecast
   * @param stopping the units that must be down to their stop limits by midnight, when the horizon
   *     is there for them alone and holds the day's last demand for one more period
   */
  public record Longer(
      PowerSystem system, double hours, boolean assumesDemand, List<String> stopping) {}
}
