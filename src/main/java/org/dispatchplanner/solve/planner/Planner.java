package org.dispatchplanner.solve.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.solve.Cautions;
import org.dispatchplanner.solve.Deadline;
import org.dispatchplanner.solve.LimitPrices;
import org.dispatchplanner.solve.Observer;
import org.dispatchplanner.solve.Plan;
import org.dispatchplanner.solve.Proposal;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Solver;
import org.dispatchplanner.solve.Status;
import org.dispatchplanner.solve.UnsuitableOptionsException;
import org.dispatchplanner.solve.Work;
import org.dispatchplanner.solve.commitment.CommitmentDiagnosis;
import org.dispatchplanner.solve.commitment.CommitmentSolver;
import org.dispatchplanner.solve.continuous.ShadowPrices;
import org.dispatchplanner.solve.convex.MarginalPrices;
import org.dispatchplanner.solve.exact.Diagnosis;
import org.dispatchplanner.solve.exact.ExactSolver;
import org.dispatchplanner.solve.problem.ProblemFactory;
import org.dispatchplanner.verify.Violation;
import org.jspecify.annotations.Nullable;

/** Runs a solver, and lets nothing out that the independent check has not passed. */
public final class Planner {
  /**
   * A bound may pass a checked cost by this share, through rounding. More is a fault in its proof.
   */
  private static final double BOUND_ROUNDING = 1e-8;

  /**
   * The least time for each step that follows the solver's own, however little of the limit is
   * left.
   */
  private static final double LEAST_FOLLOW_UP_SECONDS = 2;

  private final PowerSystem system;
  private final SolveOptions options;
  private final Observer observer;
  private final Deadline deadline;
  private final Proposal proposal;
  private final double solveSeconds;
  private final List<String> warnings = new ArrayList<>();
  private final @Nullable Plan plan;
  private Work.Ending ending;
  private double lowerBound;

  private Planner(PowerSystem system, SolveOptions asked, Observer observer, Solver solver) {
    this.system = system;
    this.options = asked.suitedTo(system);
    this.observer = observer;

    solver
        .objectionTo(system)
        .ifPresent(
            reason -> {
              throw new UnsuitableOptionsException(reason);
            });
    deadline = new Deadline(options.timeLimitSeconds(), observer);
    proposal = solver.solve(system, options, deadline);
    solveSeconds = deadline.elapsedSeconds();
    ending = deadline.ending();
    lowerBound = proposal.lowerBound();
    warnings.addAll(Cautions.about(system));
    warnings.addAll(proposal.warnings());
    Schedule schedule = proposal.schedule();
    Plan proposed = schedule == null ? null : Plan.of(system, schedule);
    if (proposed != null && !proposed.audit().passed()) {
      Violation first = proposed.audit().violations().get(0);
      warnings.add(
          "The solver's answer failed the independent check and was discarded: in period %s, %s."
              .formatted(first.period(), first.message()));
    }
    plan = proposed != null && proposed.audit().passed() ? proposed : null;
  }

  /**
   * The full answer: with prices, a bound for a heuristic too, and causes when it is infeasible.
   */
  public static Solution solve(PowerSystem system, SolveOptions options, Observer observer) {
    Planner planner =
        new Planner(system, options, observer, Solvers.named(options.solver(), system, null));
    if (planner.ending == Work.Ending.INTERRUPTED) {
      return planner.conclude(planner.plan, null);
    }
    planner.seekBound();
    if (planner.plan != null) {
      return planner.conclude(planner.priced(planner.plan), null);
    }
    return planner.concludeWithoutSchedule();
  }

  /** The solver's own checked answer and nothing more, for callers that make many runs. */
  public static Solution run(PowerSystem system, SolveOptions options, Observer observer) {
    return new Planner(system, options, observer, Solvers.named(options.solver(), system, null))
        .concludeUnpriced();
  }

  /**
   * Like {@link #run}, for a caller that has a schedule already and wants only a bound beside it.
   */
  public static Solution bound(
      PowerSystem system, Schedule known, SolveOptions options, Observer observer) {
    return system.commitment()
        ? new Planner(system, options, observer, CommitmentSolver.bounding(known))
            .concludeUnpriced()
        : run(
            system,
            Solvers.isHeuristic(options.solver()) ? options.withSolver(Solvers.EXACT) : options,
            observer);
  }

  /**
   * Like {@link #run}, on the system of an earlier solution, and with any commitment, storage and
   * trade that it chose.
   */
  public static Solution runAfter(Solution earlier, SolveOptions options, Observer observer) {
    Plan chosen = earlier.plan();
    Proposal commitment =
        Proposal.of(
            chosen == null ? null : chosen.schedule(),
            Objects.requireNonNullElse(earlier.lowerBound(), Double.NEGATIVE_INFINITY));
    return new Planner(
            earlier.system(),
            options,
            observer,
            Solvers.named(options.solver(), earlier.system(), commitment))
        .concludeUnpriced();
  }

  private Solution concludeUnpriced() {
    return conclude(plan, null);
  }

  /** A heuristic proves nothing itself; and a relaxation may not show that a case is infeasible. */
  private void seekBound() {
    boolean unexplained =
        plan == null && !proposal.provesInfeasible() && !options.solver().equals(Solvers.EXACT);
    if (!Solvers.needsFormulation(system)
        && (Solvers.isHeuristic(options.solver()) || unexplained)) {
      Proposal proof =
          followUp(
              next ->
                  ExactSolver.bound(system, plan == null ? null : plan.schedule(), options, next));
      lowerBound = Math.max(lowerBound, proof.lowerBound());
      if (plan == null && proof.schedule() != null) {
        warnings.add(
            "This case has a feasible schedule, which "
                + options.solver()
                + " did not find; use the exact solver.");
      }
    }
  }

  private Solution concludeWithoutSchedule() {
    if (Solvers.needsFormulation(system)) {
      return conclude(
          null,
          proposal.provesInfeasible()
              ? followUp(next -> CommitmentDiagnosis.of(system, options.effort(), next))
              : null);
    } else if (lowerBound == Double.POSITIVE_INFINITY) {
      return conclude(null, followUp(next -> Diagnosis.of(system, options.effort(), next)));
    } else if (!options.solver().equals(Solvers.EXACT)) {
      return conclude(null, null);
    }
    Diagnosis diagnosis = followUp(next -> Diagnosis.withoutCauses(system, options.effort(), next));
    Schedule closest = diagnosis.closest();
    Plan nearest = closest == null ? null : Plan.of(system, closest);
    // The search for the closest schedule can succeed where the first search failed.
    return nearest != null && nearest.audit().passed()
        ? conclude(priced(nearest), null)
        : conclude(null, diagnosis);
  }

  private Plan priced(Plan checked) {
    PowerSystem held = system.holding(checked.schedule());
    if (Solvers.needsFormulation(held)) {
      Plan priced = followUp(next -> ShadowPrices.addTo(checked, held, next));
      // A horizon with a look-ahead is cut to its own periods, which are compared by themselves.
      return system.network() == null || system.lookAheadPeriods() > 0
          ? priced
          : followUp(next -> CongestionCost.addTo(priced, system, options, next));
    }
    List<OptionalDouble> prices =
        !proposal.prices().isEmpty()
            ? proposal.prices()
            : followUp(
                next ->
                    MarginalPrices.at(ProblemFactory.of(held), checked.schedule().toArray(), next));
    return checked.withPrices(prices, LimitPrices.NONE);
  }

  private <T> T followUp(Function<Deadline, T> step) {
    Deadline next =
        new Deadline(Math.max(LEAST_FOLLOW_UP_SECONDS, deadline.remainingSeconds()), observer);
    T result = step.apply(next);
    if (next.ending() != Work.Ending.FINISHED && ending != Work.Ending.INTERRUPTED) {
      ending = next.ending();
    }
    return result;
  }

  private Solution conclude(@Nullable Plan found, @Nullable Diagnosis diagnosis) {
    Double bound = trustedBound(found);
    Status status = lowerBound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.NO_SOLUTION;
    if (found != null) {
      status =
          bound != null && Solution.gap(found.audit().totalCost(), bound) <= options.gap()
              ? Status.OPTIMAL
              : Status.FEASIBLE;
    }
    if (found != null) {
      Cautions.lostLoad(system, found.schedule()).ifPresent(warning -> warnings.add(0, warning));
    }
    if (status == Status.FEASIBLE
        && options.solver().equals(Solvers.EXACT)
        && ending == Work.Ending.FINISHED
        && found != null
        && bound != null
        && Solution.gap(found.audit().totalCost(), bound) > Solution.WIDE_GAP) {
      warnings.add(
          "The gap is wide, so a cheaper schedule may exist; --effort 10 searches ten times as long.");
    }
    if (ending == Work.Ending.TIME_LIMIT) {
      warnings.add(
          "The time limit of "
              + Figures.exact(options.timeLimitSeconds())
              + " s cut this run short, so another run may give a different result.");
    } else if (ending == Work.Ending.INTERRUPTED) {
      warnings.add("This run was interrupted; the result is the best that had been found.");
    }
    Schedule closest = diagnosis == null ? null : diagnosis.closest();
    return new Solution(
        system,
        options,
        status,
        found,
        closest == null ? null : Plan.of(system, closest),
        bound,
        proposal.relaxedCost(),
        diagnosis == null ? List.of() : diagnosis.causes(),
        warnings,
        new Work(solveSeconds, proposal.evaluations(), proposal.convergence(), ending));
  }

  private @Nullable Double trustedBound(@Nullable Plan found) {
    if (found != null && Solution.gap(found.audit().totalCost(), lowerBound) < -BOUND_ROUNDING) {
      warnings.add(
          "The lower bound came out above the cost of a checked schedule, so it is not reported.");
      return null;
    }
    if (!Double.isFinite(lowerBound)) {
      return null;
    }
    return found == null ? lowerBound : Math.min(lowerBound, found.audit().totalCost());
  }
}
