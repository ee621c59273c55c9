package org.dispatchplanner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Losses;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A wrong proof is the worst fault that the product can have, so proofs face an independent search.
 */
class ProofPropertiesTest {
  private static final SolveOptions BRIEF = SolveOptions.DEFAULT.withEffort(0.01);

  @ParameterizedTest
  @CsvSource({
    "exact, 1, 1, 4, 100",
    "exact, 2, 1, 100, 500",
    "exact, 3, 1, 15, 200",
    "exact, 2, 3, 6, 60",
    "qp, 3, 1, 10, 80",
    "qp, 2, 2, 10, 40"
  })
  void noBoundIsAboveAFeasibleCostAndNoFeasibleCaseIsCalledInfeasible(
      String solver, int units, int periods, int steps, int cases) {
    int compared = 0;
    for (int seed = 0; seed < cases; seed++) {
      PowerSystem system = RandomFleets.any(seed, units, periods);
      Solution solution = Cases.solve(system, BRIEF.withSolver(solver));
      double cheapest = BruteForce.cheapest(system, steps);
      assertThat(solution.warnings())
          .as("seed %d", seed)
          .noneMatch(warning -> warning.contains("check"));
      if (Double.isFinite(cheapest)) {
        compared++;
        assertThat(solution.plan()).as("seed %d", seed).isNotNull();
        assertThat(solution.lowerBound())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(cheapest + 1e-9 * Math.abs(cheapest) + 1e-7);
      }
      if (solver.equals("exact") && periods == 1) {
        assertThat(solution.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
      }
      if (solution.status() == Status.INFEASIBLE) {
        assertThat(solution.causes()).as("seed %d", seed).isNotEmpty();
        assertThat(solution.closest().audit().passed()).as("seed %d", seed).isFalse();
      }
    }
    assertThat(compared).isGreaterThan(cases / 3);
  }

  @Test
  void reorderingTheUnitsChangesNoCost() {
    for (int seed = 0; seed < 150; seed++) {
      PowerSystem system = RandomFleets.any(seed, 7, 1);
      Solution forward = Cases.solve(system);
      Solution backward = Cases.solve(reversed(system));
      assertThat(backward.status()).as("seed %d", seed).isEqualTo(forward.status());
      if (forward.plan() != null) {
        assertThat(backward.totalCost())
            .as("seed %d", seed)
            .isCloseTo(forward.totalCost(), within(1e-7 * Math.abs(forward.totalCost())));
      }
    }
  }

  @Test
  void theInteriorPointMethodAndThePriceSearchAgreeOnUntiedPeriods() {
    for (int seed = 0; seed < 60; seed++) {
      PowerSystem drawn = RandomFleets.convex(seed, 6, 1);
      List<Unit> units =
          drawn.units().stream()
              .map(unit -> unit.toBuilder().availableMw(Profile.UNLIMITED).initialMw(null).build())
              .toList();
      PowerSystem hour = drawn.toBuilder().units(units).build();
      double demandMw = hour.demandMw().at(0);
      Solution one = Cases.solve(hour);
      Solution three =
          Cases.solve(hour.toBuilder().demandMw(Profile.of(demandMw, demandMw, demandMw)).build());
      assertThat(three.status()).as("seed %d", seed).isEqualTo(one.status());
      if (one.plan() != null) {
        assertThat(three.totalCost())
            .as("seed %d", seed)
            .isCloseTo(3 * one.totalCost(), within(3e-7 * one.totalCost()));
      }
    }
  }

  private static PowerSystem reversed(PowerSystem system) {
    int last = system.unitCount() - 1;
    Losses losses = system.losses();
    if (losses != null) {
      Losses given = losses;
      double[][] b =
          IntStream.rangeClosed(0, last)
              .mapToObj(
                  row ->
                      IntStream.rangeClosed(0, last)
                          .mapToDouble(column -> given.b(last - row, last - column))
                          .toArray())
              .toArray(double[][]::new);
      losses =
          new Losses(
              given.baseMva(),
              b,
              IntStream.rangeClosed(0, last).mapToDouble(unit -> given.b0(last - unit)).toArray(),
              given.b00());
    }
    return system.toBuilder()
        .units(
            IntStream.rangeClosed(0, last)
                .mapToObj(unit -> system.units().get(last - unit))
                .toList())
        .losses(losses)
        .build();
  }
}
