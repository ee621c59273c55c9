package org.dispatchplanner.solve.commitment;

import java.util.List;
import java.util.function.Consumer;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.EmissionPolicy;
import org.dispatchplanner.model.Market;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.solve.Deadline;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.formulation.CouplingRows;
import org.dispatchplanner.solve.formulation.Formulation;
import org.dispatchplanner.solve.formulation.UnitPeriods;
import org.dispatchplanner.solve.programme.Highs;
import org.dispatchplanner.solve.programme.Optimum;
import org.dispatchplanner.solve.programme.Programme;
import org.jspecify.annotations.Nullable;

/** Solves altered cases, whatever they cost, to learn why one is infeasible. */
record TrialSolves(double effort, Deadline deadline) {
  private static final double CHECKS = 2000;

  /** The closest schedule is an illustration, so it need only be nearly so. */
  private static final double CLOSEST_GAP = 0.01;

  /** A MW of reserve missed counts for this much of a MW of demand. */
  private static final double RESERVE_WEIGHT = 0.01;

  /** For a figure that the user is told can be met. */
  private static final double FINE = 1e-7;

  /**
   * Of the costs, with a network. Without any, each round would end far from the last, and overload
   * other lines.
   */
  private static final double TIE_BREAK = 1e-7;

  private static final int MOST_REFINEMENTS = 20;

  @Nullable Schedule any(PowerSystem asked) {
    return solve(asked, model -> {}, CLOSEST_GAP, 0);
  }

  /** The schedule that misses the demand and the reserves by least. */
  @Nullable Schedule closest(PowerSystem asked) {
    return solve(
        asked,
        model -> {
          for (int period = 0; period < asked.periodCount(); period++) {
            // Of equal misses, the later one is where the trouble shows.
            double weight = 1 + 1e-3 * (asked.periodCount() - period) / asked.periodCount();
            for (CouplingRows.Kind kind : CouplingRows.Kind.values()) {
              model.coupling.add(
                  kind,
                  period,
                  1,
                  model.programme.variable(
                      kind == CouplingRows.Kind.BALANCE ? weight : RESERVE_WEIGHT,
                      0,
                      Programme.INFINITY));
            }
            model.coupling.add(
                CouplingRows.Kind.BALANCE,
                period,
                -1,
                model.programme.variable(weight, 0, Programme.INFINITY));
          }
        },
        CLOSEST_GAP,
        0);
  }

  /** The schedule that misses the stores' final levels and the energy budgets by the fewest MWh. */
  @Nullable Schedule leastEnergyMissed(PowerSystem asked) {
    return solve(asked, model -> model.rest.relaxEnergyLimits(), FINE, MOST_REFINEMENTS);
  }

  /** The schedule that overloads the lines by the fewest MW. */
  @Nullable Schedule leastOverload(PowerSystem asked) {
    return solve(asked, model -> model.rest.network.allowOverloads(), FINE, MOST_REFINEMENTS);
  }

  /** The schedule with the least emissions, whatever the cap. */
  @Nullable Schedule leastEmissions(PowerSystem asked) {
    Profile free = Profile.ZERO;
    PowerSystem cleanest =
        asked.toBuilder()
            .units(
                asked.units().stream()
                    .map(
                        unit ->
                            unit.toBuilder()
                                .curve(CostCurve.quadratic(0, 0, 0))
                                .omCostPerMwh(0)
                                .startCosts(List.of())
                                .stopCost(0)
                                .build())
                    .toList())
            .storage(
                asked.storage().stream()
                    .map(store -> store.toBuilder().costPerMwh(0).build())
                    .toList())
            .markets(
                asked.markets().stream()
                    .map(
                        market ->
                            new Market(
                                market.name(),
                                market.buyMw(),
                                free,
                                market.sellMw(),
                                free,
                                market.bus()))
                    .toList())
            .lostLoadPrice(asked.mayLoseLoad() ? 0 : Double.POSITIVE_INFINITY)
            .emissions(EmissionPolicy.NONE.withPricePerT(1))
            .build();
    return new CommitmentSolver()
        .solve(
            cleanest, SolveOptions.DEFAULT.withEffort(effort).suitedTo(cleanest), deadline.silent())
        .schedule();
  }

  /** Each refinement brings the losses and emissions nearer to their true values. */
  private @Nullable Schedule solve(
      PowerSystem asked, Consumer<Formulation.Model> relax, double gap, int refinements) {
    List<UnitPeriods> units = UnitPeriods.of(asked, 1);
    if (units.stream().anyMatch(UnitPeriods::isContradictory)) {
      return null;
    }
    Formulation formulation = new Formulation(asked, units);
    // A line that is left out is no small error, so lines are refined to the end.
    boolean hasLines = asked.network() != null;
    int rounds = hasLines ? Integer.MAX_VALUE : refinements;
    Consumer<Formulation.Model> alteration =
        model -> {
          model.programme.scaleCosts(hasLines ? TIE_BREAK : 0);
          relax.accept(model);
        };
    Schedule found = null;
    for (int round = 0; !deadline.shouldStop(); round++) {
      found = solveOnce(formulation.whole(alteration), gap);
      if (found == null
          || round == rounds
          || !formulation.refineRows(found, refinements == 0 ? Programme.INFINITY : FINE)) {
        return found;
      }
    }
    return hasLines ? null : found;
  }

  private @Nullable Schedule solveOnce(Formulation.Model model, double gap) {
    try (Highs highs = new Highs(model.programme, deadline)) {
      Optimum optimum = highs.option("mip_rel_gap", gap).limit(effort * CHECKS).solve();
      return optimum.exists() ? model.scheduleAt(optimum.values()) : null;
    }
  }
}
