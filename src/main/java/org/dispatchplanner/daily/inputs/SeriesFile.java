package org.dispatchplanner.daily.inputs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dispatchplanner.daily.job.Job;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.input.attribute.Resource;
import org.dispatchplanner.input.series.BusColumns;
import org.dispatchplanner.input.series.Megawatts;
import org.dispatchplanner.input.series.ResourceColumns;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.series.Subject;
import org.dispatchplanner.input.series.TimeTable;
import org.dispatchplanner.input.series.TimeTables;
import org.dispatchplanner.input.series.UnitColumns;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.model.Bus;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.Horizon;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;

/** One day's part of a file of values by period. Data for another day is never taken instead. */
final class SeriesFile {
  private static final Duration TYPICAL_DAY = Duration.ofHours(24);

  private final Job.Series series;
  private final LocalDate date;
  private final ZoneId zone;
  private final Subject subject;
  private final TimeTable whole;

  SeriesFile(Job job, Job.Series series, Subject subject, LocalDate date, Sources sources) {
    this.series = series;
    this.date = date;
    this.zone = job.zone();
    this.subject = subject;
    Path path = series.path().on(date);
    this.whole =
        sources.read(
            path,
            TimeTable.class,
            log ->
                TimeTables.read(
                    path, subject, zone, ColumnMap.read(job.reading().columnMap(), log), log));
  }

  boolean hasDay() {
    return series.isTypicalDay() || !whole.isDated() || whole.day(date).isPresent();
  }

  /** The day's rows, which may not fill it. */
  private TimeTable rows() {
    if (series.isTypicalDay()) {
      return whole;
    } else if (whole.isDated()) {
      return whole
          .day(date)
          .orElseThrow(
              () ->
                  refusal(
                      "there is no %s for %s in %s; add that day's rows"
                          .formatted(subject.word(), date, zone)));
    } else if (!series.path().namesTheDay()) {
      throw refusal(
          "neither the rows nor the file's name carry a date, so this may be an old day's "
              + subject.word()
              + "; add dates, put {date} in the job's name for the file, or give it as typical_day");
    }
    return whole.startingOn(date);
  }

  /**
   * The length of a period. Periods that are merely numbered must agree with the system's, if that
   * is not the default: half of a day's quarter hours would pass for a day of half hours.
   */
  Duration step(Horizon ofSystem) {
    TimeTable rows = rows();
    Duration own = stepOf(rows);
    Duration systems = Periods.minutes(ofSystem.intervalMinutes());
    if (!rows.hasClock()
        && !own.equals(systems)
        && ofSystem.intervalMinutes() != Horizon.HOURLY.intervalMinutes()) {
      throw refusal(
          "there are %s periods for %s, which is not a day of the system's %s-minute periods; complete the day, or label the rows with times"
              .formatted(rows.periodCount(), date, Figures.exact(ofSystem.intervalMinutes())));
    }
    if (Periods.lengthOf(date, zone).toMillis() % own.toMillis() != 0) {
      throw refusal(
          "periods of %s minutes do not fill %s evenly; give hours, or equal parts of an hour"
              .formatted(own.toMinutes(), date));
    }
    return own;
  }

  private Duration stepOf(TimeTable rows) {
    Duration step = Periods.minutes(checkedHorizon(rows).intervalMinutes());
    if (!series.isTypicalDay()) {
      return step;
    }
    Duration even = TYPICAL_DAY.dividedBy(rows.periodCount());
    if (rows.statesInterval()
        ? !even.equals(step)
        : Duration.ofHours(1).toNanos() % even.toNanos() != 0) {
      throw refusal(
          "a typical day has 24 hours, which these "
              + rows.periodCount()
              + " periods do not make; give every period of one day");
    }
    return even;
  }

  private Horizon checkedHorizon(TimeTable rows) {
    try {
      return rows.horizon();
    } catch (InputException failure) {
      Duration length = Periods.lengthOf(date, zone);
      Problems problems = new Problems();
      problems.add(failure);
      if (!length.equals(TYPICAL_DAY) && !series.isTypicalDay()) {
        problems.add(
            refusal(
                "%s has %s hours in %s; give just those, or a time_zone without clock changes if the file has none"
                    .formatted(date, Figures.exact(length.toMinutes() / 60.0), zone)));
      }
      throw problems.failure();
    }
  }

  Profile totalMw(Periods timeline) {
    TimeTable rows = rows();
    return laidOn(timeline, rows, rows.totalMw(subject, hours(rows)));
  }

  /** By bus; empty where the file names no bus or zone. */
  Map<String, Profile> busDemandsMw(Periods timeline, List<Bus> buses) {
    TimeTable rows = rows();
    Map<String, Profile> byBus =
        new LinkedHashMap<>(BusColumns.read(rows.columns(), buses, hours(rows)));
    byBus.replaceAll((bus, mw) -> laidOn(timeline, rows, mw.stream().toArray()));
    return byBus;
  }

  /** For each unit that the file names. */
  Map<String, Profile> availableMw(Periods timeline, List<Unit> units) {
    TimeTable rows = rows();
    Map<String, Profile> byUnit = new LinkedHashMap<>();
    Problems problems = new Problems();
    Map<String, Series> columns =
        UnitColumns.of(
            rows,
            new UnitNames<>(units.stream().map(Unit::name).toList(), name -> name),
            true,
            problems);
    if (columns.isEmpty() && problems.count() == 0) {
      problems.add(rows.place(), "no column is headed by a unit's name; add one");
    }
    for (Unit unit : units) {
      Series column = columns.get(unit.name());
      double[] mw =
          column == null
              ? null
              : Megawatts.available(
                  measuredAsInOtherRows(column), unit.name(), unit.maxMw(), hours(rows), problems);
      if (mw != null && problems.count() == 0) {
        byUnit.put(unit.name(), laidOn(timeline, rows, mw));
      }
    }
    problems.throwIfAny();
    return byUnit;
  }

  /**
   * On a dull day a small plant's MW are all below 1, and only the other days show that they are no
   * shares.
   */
  private Series measuredAsInOtherRows(Series ofDay) {
    boolean passesOne =
        whole.columns().stream()
            .filter(column -> column.name().equals(ofDay.name()))
            .flatMap(column -> column.cells().stream())
            .anyMatch(cell -> cell.isNumber() && cell.number() > 1);
    return passesOne ? ofDay.orIn(Header.of("MW").measure()) : ofDay;
  }

  /** For each store or market that the file names, by the key of each figure. */
  Map<String, Map<String, Profile>> figures(
      Periods timeline, Resource<?> kind, PowerSystem fleet, String currency) {
    TimeTable rows = rows();
    Problems problems = new Problems();
    Map<String, Map<String, Profile>> found =
        new ResourceColumns(kind, kind.namesIn(fleet), currency, problems)
            .read(rows.columns(), hours(rows));
    if (found.isEmpty() && problems.count() == 0) {
      problems.add(rows.place(), "no column is headed by a %s's name; add one", kind.noun());
    }
    problems.throwIfAny();
    found
        .values()
        .forEach(
            figures ->
                figures.replaceAll(
                    (key, values) -> laidOn(timeline, rows, values.stream().toArray())));
    return found;
  }

  private double hours(TimeTable rows) {
    return stepOf(rows).toMillis() / 3_600_000.0;
  }

  private Profile laidOn(Periods timeline, TimeTable rows, double[] mw) {
    StepFunction trace =
        series.isTypicalDay()
            ? StepFunction.ofTypicalDay(Profile.of(mw), stepOf(rows), timeline)
            : new StepFunction(startOf(rows), stepOf(rows), Profile.of(mw));
    if (!trace.covers(timeline)) {
      throw refusal(
          "the %s for %s is partial: its %s period(s) run from %s to %s, and %s hours from %s are needed; add the missing rows"
              .formatted(
                  subject.word(),
                  date,
                  mw.length,
                  shown(trace.start()),
                  shown(trace.end()),
                  Figures.exact(timeline.hours()),
                  shown(timeline.startOf(0))));
    }
    return trace.on(timeline);
  }

  private Instant startOf(TimeTable rows) {
    Horizon horizon = rows.horizon();
    ZonedDateTime zoned = horizon.zonedStartOf(0);
    if (zoned != null) {
      return zoned.toInstant();
    }
    return Objects.requireNonNullElse(horizon.start(), date.atStartOfDay())
        .atZone(zone)
        .toInstant();
  }

  private String shown(Instant instant) {
    return instant.atZone(zone).toOffsetDateTime().toString();
  }

  private InputException refusal(String message) {
    return new InputException(series.path().on(date).toString(), message);
  }
}
