package org.dispatchplanner.daily.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispatchplanner.daily.job.Job;
import org.dispatchplanner.daily.store.Folders;
import org.dispatchplanner.daily.store.OtherCost;
import org.dispatchplanner.daily.store.ReportsFolder;
import org.dispatchplanner.daily.store.StoredDay;
import org.dispatchplanner.report.Failure;
import org.dispatchplanner.report.text.Json;
import org.dispatchplanner.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A range's days and units, added up as the days go by so that no schedule is kept. */
public final class RangeSummary {
  private static final int FORMAT = 1;

  /** A smaller share shows as 0.0000%. */
  private static final double LEAST_SHOWN_EXCESS = 5e-7;

  /**
   * One day's line. Its figures are null without a schedule.
   *
   * @param costs by solver, the main one too
   * @param remark why the day failed, or that it is stale
   */
  record Day(
      LocalDate date,
      String status,
      @Nullable Integer revision,
      @Nullable Double lowerBound,
      StoredDay.@Nullable Load load,
      Map<String, Double> costs,
      String remark) {}

  /** One unit over the days that have a schedule. */
  record UnitTotal(String name, int days, double energyMwh, double capacityMwh, double cost) {
    UnitTotal plus(UnitTotal more) {
      return new UnitTotal(
          name,
          days + more.days,
          energyMwh + more.energyMwh,
          capacityMwh + more.capacityMwh,
          cost + more.cost);
    }
  }

  /** One solver's cost over the days on which every solver has one. */
  record SolverTotal(String solver, int days, double cost) {}

  private final Job job;
  private final LocalDate first;
  private final LocalDate last;
  private final List<Day> days = new ArrayList<>();
  private final Map<String, UnitTotal> units = new LinkedHashMap<>();
  private String currency = "";

  /**
   * By solver: the days on which it cost less than the plan, and more once the look-ahead is
   * counted.
   */
  private final Map<String, Integer> daysDeferringCost = new LinkedHashMap<>();

  public RangeSummary(Job job, LocalDate first, LocalDate last) {
    this.job = job;
    this.first = first;
    this.last = last;
  }

  public void add(DayOutcome outcome) {
    StoredDay day = outcome.stored();
    Failure failure = outcome.failure();
    String remark =
        failure != null
            ? String.join(" / ", failure.reasons().stream().limit(2).toList())
            : job.reports().isStale(outcome.date()) ? "stale" : "";
    if (day == null) {
      days.add(new Day(outcome.date(), "failed", null, null, null, Map.of(), remark));
      return;
    }
    StoredDay.Answer answer = day.answer();
    Map<String, Double> costs = new HashMap<>();
    Optional.ofNullable(answer.totalCost()).ifPresent(cost -> costs.put(answer.solver(), cost));
    day.others()
        .forEach(
            other ->
                Optional.ofNullable(other.totalCost())
                    .ifPresent(cost -> costs.put(other.solver(), cost)));
    boolean planned = answer.totalCost() != null;
    days.add(
        new Day(
            day.date(),
            answer.status().id(),
            day.revision(),
            planned ? answer.lowerBound() : null,
            planned ? day.load() : null,
            costs,
            remark));
    currency = answer.currency();
    day.others().stream()
        .filter(
            other ->
                isBelow(other.totalCost(), answer.totalCost())
                    && !isBelow(other.withLookAhead(), day.costWithLookAhead())
                    && other.withLookAhead() != null)
        .forEach(other -> daysDeferringCost.merge(other.solver(), 1, Integer::sum));
    for (StoredDay.UnitDay unit : day.units()) {
      units.merge(
          unit.name(),
          new UnitTotal(
              unit.name(), 1, unit.energyMwh(), unit.maxMw() * day.load().hours(), unit.cost()),
          UnitTotal::plus);
    }
  }

  private static boolean isBelow(@Nullable Double cost, @Nullable Double reference) {
    return Objects.requireNonNullElse(OtherCost.excess(cost, reference), 0.0) < -LEAST_SHOWN_EXCESS;
  }

  /** Why a solver seems to beat the main one, for each that does so through the look-ahead. */
  List<String> lookAheadNotes() {
    return daysDeferringCost.entrySet().stream()
        .map(
            entry ->
                "%s is below %s on %s only because it leaves more cost to the hours after midnight; with the look-ahead counted, it is no cheaper."
                    .formatted(
                        entry.getKey(), mainSolver(), Numbers.count(entry.getValue(), "day")))
        .toList();
  }

  public LocalDate first() {
    return first;
  }

  public LocalDate last() {
    return last;
  }

  String currency() {
    return currency;
  }

  List<Day> days() {
    return days;
  }

  List<UnitTotal> units() {
    return List.copyOf(units.values());
  }

  String mainSolver() {
    return job.options().solver();
  }

  /** The main one first. */
  List<String> solvers() {
    return Stream.concat(Stream.of(mainSolver()), job.otherSolvers().stream()).toList();
  }

  private DoubleStream mainCosts() {
    return days.stream()
        .flatMap(day -> Stream.ofNullable(day.costs().get(mainSolver())))
        .mapToDouble(cost -> cost);
  }

  /** Such as "6 of 7 days planned". */
  String progress() {
    return mainCosts().count()
        + " of "
        + Numbers.count(first.datesUntil(last.plusDays(1)).count(), "day")
        + " planned";
  }

  /** Of the solvers that have any cost, so that one which refuses the case spoils nothing. */
  List<SolverTotal> solverTotals() {
    List<String> solvers =
        solvers().stream()
            .filter(solver -> days.stream().anyMatch(day -> day.costs().containsKey(solver)))
            .toList();
    List<Day> common =
        days.stream().filter(day -> day.costs().keySet().containsAll(solvers)).toList();
    return solvers.stream()
        .map(
            solver ->
                new SolverTotal(
                    solver,
                    common.size(),
                    common.stream()
                        .mapToDouble(day -> Objects.requireNonNull(day.costs().get(solver)))
                        .sum()))
        .toList();
  }

  public List<String> lines() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                (progress() + ", for " + Numbers.money(mainCosts().sum()) + " " + currency)
                    .strip()));
    List<SolverTotal> totals = solverTotals();
    for (SolverTotal total : totals.stream().skip(1).toList()) {
      lines.add(
          "%s: %s %s over %s, %s above %s"
              .formatted(
                  total.solver(),
                  Numbers.money(total.cost()),
                  currency,
                  Numbers.count(total.days(), "day"),
                  Numbers.percent(OtherCost.excess(total.cost(), totals.get(0).cost())),
                  mainSolver()));
    }
    lines.addAll(lookAheadNotes());
    return lines;
  }

  public Json json() {
    return new Json()
        .put("format", FORMAT)
        .put("from", first.toString())
        .put("through", last.toString())
        .put("solver", mainSolver())
        .put("currency", currency)
        .put("total_cost", mainCosts().sum())
        .put("days", days.stream().map(this::json).toList())
        .put(
            "units",
            units().stream()
                .map(
                    unit ->
                        new Json()
                            .put("name", unit.name())
                            .put("days", unit.days())
                            .put("energy_mwh", unit.energyMwh())
                            .put("cost", unit.cost()))
                .toList())
        .put(
            "solvers",
            solverTotals().stream()
                .map(
                    total ->
                        new Json()
                            .put("solver", total.solver())
                            .put("days", total.days())
                            .put("total_cost", total.cost()))
                .toList());
  }

  private Json json(Day day) {
    Json costs = new Json();
    job.otherSolvers().forEach(solver -> costs.put(solver, day.costs().get(solver)));
    return new Json()
        .put("date", day.date().toString())
        .put("revision", day.revision())
        .put("status", day.status())
        .put("total_cost", day.costs().get(mainSolver()))
        .put("lower_bound", day.lowerBound())
        .put("other_costs", costs)
        .put("remark", day.remark().isEmpty() ? null : day.remark());
  }

  /**
   * Writes the workbook and then the JSON, unless both are up to date. The old JSON goes first, so
   * that a kill between the two never leaves it vouching for another workbook.
   */
  public Path save() throws IOException {
    ReportsFolder reports = job.reports();
    String name = "summary-" + first + "-to-" + last;
    Path workbook = reports.root().resolve(name + ".xlsx");
    Path json = reports.root().resolve(name + ".json");
    String text = json().text();
    if (!Files.exists(workbook)
        || !Files.exists(json)
        || !Arrays.equals(Files.readAllBytes(json), text.getBytes(StandardCharsets.UTF_8))) {
      Path draft = reports.work().resolve(name + ".xlsx");
      RangeReport.of(this).save(draft);
      Files.deleteIfExists(json);
      Folders.rename(draft, workbook);
      reports.place(json, text);
    }
    return workbook;
  }
}
