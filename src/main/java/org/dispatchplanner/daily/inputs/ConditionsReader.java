package org.dispatchplanner.daily.inputs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispatchplanner.daily.job.Job;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.attribute.Figure;
import org.dispatchplanner.input.attribute.Resource;
import org.dispatchplanner.input.series.BusColumns;
import org.dispatchplanner.input.series.Subject;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.Horizon;
import org.dispatchplanner.model.InvalidSystemException;
import org.dispatchplanner.model.Network;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Reserve;
import org.dispatchplanner.model.Unit;

/**
 * Gathers demand, reserve, availability, prices and inflows for the periods of one day.
 *
 * @param currency empty where the system's file names none
 */
record ConditionsReader(
    Job job,
    Sources sources,
    PowerSystem fleet,
    String currency,
    Path systemFile,
    Outages outages,
    Consumer<String> warnings) {
  private static final int MOST_NAMES = 5;

  /** The whole day, in the periods of its demand. */
  Conditions ofDay(LocalDate date) {
    return on(Periods.ofDay(date, job.zone(), demand(date).step(fleet.horizon())));
  }

  boolean hasDemandFor(LocalDate date) {
    return Files.exists(job.demand().path().on(date)) && demand(date).hasDay();
  }

  private SeriesFile demand(LocalDate date) {
    return open(job.demand(), Subject.DEMAND, date);
  }

  private SeriesFile open(Job.Series series, Subject subject, LocalDate date) {
    if (series.isTypicalDay()) {
      warnings.accept(
          "the %s is the typical day in %s, not a forecast for this date"
              .formatted(subject.word(), series.path().pattern()));
    }
    return new SeriesFile(job, series, subject, date, sources);
  }

  /** For periods that lie within one day. */
  Conditions on(Periods timeline) {
    return on(timeline, timeline);
  }

  /**
   * The periods of a day with no forecasts yet, taken to be like the first of the day before, but
   * for the outages.
   */
  Conditions repeating(Periods day, int periods) {
    return on(new Periods(day.start(), day.step(), periods), day.followedBy(periods));
  }

  private Conditions on(Periods forecast, Periods timeline) {
    Problems problems = new Problems();
    Reserve reserve = fleet.reserve();
    Network network = fleet.network();
    Map<String, Profile> byBus =
        network == null
            ? Map.of()
            : demand(forecast.date()).busDemandsMw(forecast, network.buses());
    Profile demandMw =
        byBus.isEmpty()
            ? problems.attempt(() -> demand(forecast.date()).totalMw(forecast))
            : BusColumns.total(byBus);
    Profile reserveMw =
        problems.attempt(() -> fromSystem(reserve.requiredMw(), "reserve_mw", forecast));
    Profile reserveDownMw =
        problems.attempt(() -> fromSystem(reserve.downMw(), "reserve_down_mw", forecast));
    List<Conditions.OfUnit> units = problems.attempt(() -> units(forecast, timeline));
    Map<Conditions.Owner, Map<String, Profile>> resources = new HashMap<>();
    Stream.<Supplier<Map<Conditions.Owner, Map<String, Profile>>>>of(
            () ->
                completed(
                    Resource.STORAGE,
                    fromFiles(Resource.STORAGE, job.inflows(), Subject.INFLOW, forecast),
                    job.inflows(),
                    forecast),
            () ->
                completed(
                    Resource.MARKETS,
                    fromFiles(Resource.MARKETS, job.marketPrices(), Subject.PRICE, forecast),
                    job.marketPrices(),
                    forecast),
            () -> completed(Resource.BUSES, asFigures(byBus), List.of(job.demand()), forecast),
            () -> completed(Resource.LINES, Map.of(), List.of(), forecast))
        .flatMap(reading -> Stream.ofNullable(problems.attempt(reading)))
        .forEach(resources::putAll);
    if (demandMw == null
        || reserveMw == null
        || reserveDownMw == null
        || units == null
        || problems.count() > 0) {
      throw problems.failure();
    }
    return withOutages(
        new Conditions(timeline, demandMw, reserveMw, reserveDownMw, units, resources));
  }

  /** By name, and then by the figure's key. */
  private Map<String, Map<String, Profile>> fromFiles(
      Resource<?> kind, List<Job.Series> files, Subject subject, Periods forecast) {
    Map<String, Map<String, Profile>> found = new HashMap<>();
    for (Job.Series file : files) {
      open(file, subject, forecast.date())
          .figures(forecast, kind, fleet, currency)
          .forEach(
              (name, figures) ->
                  figures.forEach(
                      (key, values) -> {
                        if (found.computeIfAbsent(name, unused -> new HashMap<>()).put(key, values)
                            != null) {
                          throw Problems.refusal(
                              file.path().on(forecast.date()).toString(),
                              "%s %s has its %s in two of the job's files; keep one",
                              kind.noun(),
                              name,
                              key);
                        }
                      }));
    }
    return found;
  }

  private static Map<String, Map<String, Profile>> asFigures(Map<String, Profile> byBus) {
    return byBus.entrySet().stream()
        .collect(
            Collectors.toMap(Map.Entry::getKey, entry -> Map.of("demand_mw", entry.getValue())));
  }

  /** What the files do not give is the system's own. */
  private <T> Map<Conditions.Owner, Map<String, Profile>> completed(
      Resource<T> kind,
      Map<String, Map<String, Profile>> given,
      List<Job.Series> files,
      Periods forecast) {
    Problems problems = new Problems();
    Map<Conditions.Owner, Map<String, Profile>> all = new HashMap<>();
    for (T own : kind.in().apply(fleet)) {
      String name = kind.name().apply(own);
      Map<String, Profile> figures = new HashMap<>(given.getOrDefault(name, Map.of()));
      kind.figures().stream()
          .filter(Figure::mayVary)
          .forEach(
              figure ->
                  figures.computeIfAbsent(
                      figure.key(),
                      key ->
                          fromSystem(figure.getter().apply(own), key + " of " + name, forecast)));
      try {
        kind.changed(own, figures);
      } catch (InvalidSystemException e) {
        Path place = files.isEmpty() ? systemFile : files.get(0).path().on(forecast.date());
        e.defects()
            .forEach(
                defect -> problems.add(place.toString(), "on %s, %s", forecast.date(), defect));
      }
      all.put(new Conditions.Owner(kind.key(), name), figures);
    }
    problems.throwIfAny();
    return all;
  }

  /** An outage of a store, a market or a line limits its power both ways. */
  private Conditions withOutages(Conditions given) {
    return new Conditions(
        given.timeline(),
        given.demandMw(),
        given.reserveMw(),
        given.reserveDownMw(),
        given.units(),
        given.mapResources(
            (owner, key) -> {
              double[] values = given.figure(owner, key).stream().toArray();
              if (key.matches("(charge|discharge|buy|sell|limit)_mw")) {
                outages.limit(owner.name(), given.timeline(), values);
              }
              return Profile.of(values);
            }));
  }

  /** One period after a day, like its last but for the outages, and with no reserve. */
  Conditions persisting(Conditions day) {
    Periods next = day.timeline().followedBy(1);
    int last = day.timeline().periods() - 1;
    List<Conditions.OfUnit> units = new ArrayList<>();
    for (Unit unit : fleet.units()) {
      Conditions.OfUnit own = day.units().get(units.size());
      double[] mw = {own.availableMw().at(last)};
      outages.limit(unit.name(), next, mw);
      units.add(new Conditions.OfUnit(Profile.of(mw), Profile.of(own.mustTakeMw().at(last))));
    }
    return withOutages(
        new Conditions(
            next,
            Profile.of(day.demandMw().at(last)),
            Profile.of(0),
            Profile.of(0),
            units,
            day.mapResources((owner, key) -> Profile.of(day.figure(owner, key).at(last)))));
  }

  /** A forecast replaces the system's own list for a unit. Every other limit applies as well. */
  private List<Conditions.OfUnit> units(Periods forecast, Periods timeline) {
    Map<String, List<Profile>> forecasts = forecasts(forecast);
    warnOfFreeFuel(forecasts.keySet());
    List<Conditions.OfUnit> units = new ArrayList<>();
    for (Unit unit : fleet.units()) {
      List<Profile> limits = new ArrayList<>(forecasts.getOrDefault(unit.name(), List.of()));
      if (limits.isEmpty() || unit.availableMw().length() == 1) {
        limits.add(fromSystem(unit.availableMw(), "available_mw of " + unit.name(), forecast));
      }
      double[] mw = new double[timeline.periods()];
      Arrays.fill(mw, unit.maxMw());
      limits.forEach(limit -> Arrays.setAll(mw, period -> Math.min(mw[period], limit.at(period))));
      outages.limit(unit.name(), timeline, mw);
      units.add(
          new Conditions.OfUnit(
              Profile.of(mw),
              fromSystem(unit.cycling().mustTakeMw(), "must_take_mw of " + unit.name(), forecast)));
    }
    return units;
  }

  /** A plant that the forecasts miss would run all night, and make the day look cheap. */
  private void warnOfFreeFuel(Set<String> forecast) {
    List<String> unlimited =
        fleet.units().stream()
            .filter(
                unit ->
                    !forecast.contains(unit.name())
                        && unit.maxMw() > 0
                        && unit.availableMw().equals(Profile.UNLIMITED)
                        && Double.isInfinite(unit.maxEnergyMwh())
                        && hasFreeFuel(unit))
            .map(Unit::name)
            .toList();
    if (!forecast.isEmpty() && !unlimited.isEmpty()) {
      warnings.accept(
          "no forecast limits %s, whose fuel is free, so it may give its maximum in every period; give each a column of availability, an available_mw or an outage"
              .formatted(Figures.listed(unlimited, MOST_NAMES)));
    }
  }

  private static boolean hasFreeFuel(Unit unit) {
    return unit.fuelPrice() == 0 || unit.curve().equals(CostCurve.quadratic(0, 0, 0));
  }

  private Map<String, List<Profile>> forecasts(Periods timeline) {
    Problems problems = new Problems();
    Map<String, List<Profile>> byUnit = new HashMap<>();
    for (Job.Series forecast : job.forecasts()) {
      Map<String, Profile> named =
          problems.attempt(
              () ->
                  open(forecast, Subject.AVAILABILITY, timeline.date())
                      .availableMw(timeline, fleet.units()));
      if (named != null) {
        named.forEach(
            (unit, mw) -> byUnit.computeIfAbsent(unit, unused -> new ArrayList<>()).add(mw));
      }
    }
    problems.throwIfAny();
    return byUnit;
  }

  /** A list in the system holds for its own dates or, if it has none, for every day. */
  private Profile fromSystem(Profile given, String what, Periods timeline) {
    if (given.length() == 1) {
      return Profile.of(
          DoubleStream.generate(() -> given.at(0)).limit(timeline.periods()).toArray());
    }
    Horizon horizon = fleet.horizon();
    Duration step = Periods.minutes(horizon.intervalMinutes());
    ZonedDateTime start = horizon.zonedStartOf(0);
    if (start == null && step.multipliedBy(given.length()).equals(Duration.ofDays(1))) {
      warnings.accept(
          "the system's " + what + " has no dates, and is taken as the same on every day");
      return StepFunction.ofTypicalDay(given, step, timeline).on(timeline);
    }
    StepFunction dated = start == null ? null : new StepFunction(start.toInstant(), step, given);
    if (dated == null || !dated.covers(timeline)) {
      throw new InputException(
          systemFile.toString(),
          "%s lists %s periods%s, which do not cover %s; give one number, or 24 hours with no start, or name a file for it in the job"
              .formatted(
                  what,
                  given.length(),
                  start == null ? "" : " from " + horizon.isoStartOf(0),
                  timeline.date()));
    }
    return dated.on(timeline);
  }
}
