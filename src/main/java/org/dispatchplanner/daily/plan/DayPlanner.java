package org.dispatchplanner.daily.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dispatchplanner.daily.job.Job;
import org.dispatchplanner.daily.store.OtherCost;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.report.Wording;
import org.dispatchplanner.solve.Cautions;
import org.dispatchplanner.solve.Deadline;
import org.dispatchplanner.solve.Observer;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Status;
import org.dispatchplanner.solve.UnsuitableOptionsException;
import org.dispatchplanner.solve.Work;
import org.dispatchplanner.solve.planner.CongestionCost;
import org.dispatchplanner.solve.planner.Planner;
import org.jspecify.annotations.Nullable;

/** Solves a day, over the longest of its horizons that has a schedule. */
public final class DayPlanner {
  private final DayCase day;
  private final SolveOptions options;
  private final Observer observer;
  private final List<String> warnings;

  private DayPlanner(DayCase day, SolveOptions options, Observer observer) {
    this.day = day;
    this.options = options;
    this.observer = observer;
    this.warnings = new ArrayList<>(day.source().warnings());
  }

  public static DayPlan plan(DayCase day, Job job, Observer observer) {
    return new DayPlanner(day, job.options().suitedTo(day.system()), observer)
        .plan(job.otherSolvers());
  }

  private DayPlan plan(List<String> otherSolvers) {
    List<DayPlan.LookAhead> failed = new ArrayList<>();
    DayPlan.LookAhead used = lookAhead(failed);
    Solution solution =
        used == null
            ? Planner.solve(day.system(), options, observer)
            : cutToTheDay(used.solution());
    List<OtherCost> others = new ArrayList<>();
    if (solution.plan() != null) {
      failed.forEach(tried -> warnings.add(whyDropped(tried)));
      Solution solved = used == null ? solution : used.solution();
      otherSolvers.forEach(solver -> others.add(costBy(solver, solved)));
    }
    return new DayPlan(
        withEnding(solution).withWarnings(warnings),
        used != null || failed.isEmpty() ? used : failed.get(0),
        others);
  }

  private DayPlan.@Nullable LookAhead lookAhead(List<DayPlan.LookAhead> failed) {
    for (DayCase.Longer horizon : day.longer()) {
      try {
        var tried =
            new DayPlan.LookAhead(horizon, Planner.solve(horizon.system(), options, observer));
        if (tried.isUsed()) {
          return tried;
        }
        failed.add(tried);
      } catch (UnsuitableOptionsException e) {
        warnings.add("planned without the look-ahead, because " + e.getMessage());
      }
    }
    return null;
  }

  private static String whyDropped(DayPlan.LookAhead tried) {
    Solution longer = tried.solution();
    if (!tried.horizon().stopping().isEmpty()) {
      return "no plan was found that brings "
          + String.join(", ", tried.horizon().stopping())
          + " down to the stop limit for the outage at midnight and leaves the demand met after it; this plan ignores that limit";
    }
    return "%s, so the day is planned without it and the next day may fail%s"
        .formatted(
            longer.status() == Status.INFEASIBLE
                ? "the look-ahead is infeasible"
                : "no schedule was found for the look-ahead",
            longer.causes().stream()
                .findFirst()
                .map(cause -> " (" + Wording.cause(cause) + ")")
                .orElse(""));
  }

  /** The longer horizon's bound says nothing about the day's own cost, so the day gets its own. */
  private Solution cutToTheDay(Solution longer) {

    Plan own = ownPeriods(Objects.requireNonNull(longer.plan()));
    Plan plan =
        day.system().network() == null
            ? own
            : CongestionCost.addTo(
                own, day.system(), options, new Deadline(options.timeLimitSeconds(), observer));
    double cost = plan.audit().totalCost();
    Solution alone = Planner.bound(day.system(), plan.schedule(), options, observer);
    Double bound = alone.lowerBound();
    boolean proven = bound != null && Solution.gap(cost, bound) <= options.gap();
    return new Solution(
        day.system(),
        options,
        proven ? Status.OPTIMAL : Status.FEASIBLE,
        plan,
        null,
        bound,
        alone.relaxedCost(),
        List.of(),
        ownWarnings(longer, plan),
        longer.work());
  }

  /** Load that is lost after midnight is not this day's. */
  private List<String> ownWarnings(Solution longer, Plan plan) {
    Schedule whole = Objects.requireNonNull(longer.plan()).schedule();
    List<String> own = new ArrayList<>();
    Cautions.lostLoad(day.system(), plan.schedule()).ifPresent(own::add);
    if (IntStream.range(day.system().periodCount(), whole.periodCount())
        .anyMatch(period -> Cautions.losesLoad(whole, period))) {
      own.add("the look-ahead loses load after midnight, so the next day is likely to as well");
    }
    longer.warnings().stream().filter(text -> !Cautions.isAboutLostLoad(text)).forEach(own::add);
    return own;
  }

  private Plan ownPeriods(Plan longer) {
    int periods = day.system().periodCount();
    return Plan.of(day.system(), longer.schedule().first(periods))
        .withPrices(longer.prices().subList(0, periods), longer.limitPrices())
        .withNetworkPrices(longer.networkPrices().first(periods));
  }

  private OtherCost costBy(String solver, Solution solved) {
    try {
      Solution other = Planner.runAfter(solved, options.withSolver(solver), observer);
      Plan plan = other.plan();
      if (plan == null) {
        warnings.add(solver + " found no schedule, so it has no cost to compare");
        return new OtherCost(solver, null, null, other.work().seconds());
      }
      if (other.work().ending() == Work.Ending.TIME_LIMIT) {
        warnings.add(solver + " was cut short by the time limit, so its cost may be high");
      }
      boolean looksAhead = solved.system().periodCount() > day.system().periodCount();
      return new OtherCost(
          solver,
          ownPeriods(plan).audit().totalCost(),
          looksAhead ? other.totalCost() : null,
          other.work().seconds());
    } catch (UnsuitableOptionsException e) {
      warnings.add(solver + " has no cost to compare, because " + e.getMessage());
      return new OtherCost(solver, null, null, 0);
    }
  }

  /** An interruption may have cut short the bound or another solver, and not the main solve. */
  private Solution withEnding(Solution solution) {
    if (!observer.isInterrupted()) {
      return solution;
    }
    Work work = solution.work();
    return new Solution(
        solution.system(),
        options,
        solution.status(),
        solution.plan(),
        solution.closest(),
        solution.lowerBound(),
        solution.relaxedCost(),
        solution.causes(),
        solution.warnings(),
        new Work(work.seconds(), work.evaluations(), work.convergence(), Work.Ending.INTERRUPTED));
  }
}
