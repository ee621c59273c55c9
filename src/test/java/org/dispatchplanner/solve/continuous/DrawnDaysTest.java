package org.dispatchplanner.solve.continuous;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.dispatchplanner.model.Market;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.solve.Cases;
import org.dispatchplanner.solve.Deadline;
import org.dispatchplanner.solve.DrawnDays;
import org.dispatchplanner.solve.RandomFleets;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Status;
import org.dispatchplanner.solve.TinyFleets;
import org.dispatchplanner.solve.decomposition.Decomposition;
import org.dispatchplanner.solve.exact.ExactSolver;
import org.dispatchplanner.solve.formulation.UnitPeriods;
import org.dispatchplanner.solve.network.MonitoredLines;
import org.dispatchplanner.solve.programme.Engine;
import org.dispatchplanner.verify.Audit;
import org.dispatchplanner.verify.Check;
import org.junit.jupiter.api.Test;

/** Every method against a schedule that is known to be feasible, and against the other methods. */
class DrawnDaysTest {
  private static final long SEEDS = Long.getLong("seeds", 120);
  private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withGap(1e-6).withEffort(0.05);

  private static double drawnCost(RandomFleets.Feasible drawn) {
    Audit audit = Check.audit(drawn.system(), drawn.hidden());
    assertThat(audit.violations()).isEmpty();
    return audit.totalCost();
  }

  private static double rounding(double cost) {
    return 1e-7 * (100 + Math.abs(cost));
  }

  @Test
  void everyDrawnDayIsSolvedAndNoBoundPassesItsCost() {
    SoftAssertions.assertSoftly(
        each -> {
          for (long seed = 0; seed < SEEDS; seed++) {
            RandomFleets.Feasible drawn = DrawnDays.any(seed, 1 + (int) (seed % 4));
            double cost = drawnCost(drawn);
            Solution solution =
                Cases.solve(drawn.system().toBuilder().commitment(seed % 11 < 3).build(), OPTIONS);

            each.assertThat(solution.plan())
                .as("plan, seed " + seed + " " + solution.status())
                .isNotNull();
            each.assertThat(solution.lowerBound())
                .as("bound, seed " + seed)
                .isLessThanOrEqualTo(cost + rounding(cost));
          }
        });
  }

  @Test
  void theRelaxationAloneSolvesAConvexDayThatHasNoReasonToWaste() {
    SoftAssertions.assertSoftly(
        each -> {
          for (long seed = 0; seed < 4 * SEEDS; seed++) {
            PowerSystem drawn = DrawnDays.convex(seed, 1 + (int) (seed % 13)).system();
            // A dump that pays a little keeps every price above 0.
            PowerSystem system =
                drawn.toBuilder()
                    .markets(
                        Stream.concat(
                                drawn.markets().stream(),
                                Stream.of(
                                    new Market(
                                        "dump",
                                        Profile.ZERO,
                                        Profile.ZERO,
                                        Profile.constant(5000),
                                        Profile.constant(1))))
                            .toList())
                    .build();
            ConvexDispatch relaxed =
                ConvexDispatch.relaxed(system, Engine.DEFAULT, Deadline.unlimited());
            each.assertThat(relaxed.schedule())
                .as("schedule, seed " + seed + " " + relaxed.bound())
                .isNotNull();
            if (relaxed.schedule() != null) {
              Audit audit = Check.audit(system, relaxed.schedule());
              each.assertThat(audit.violations()).as("seed " + seed).isEmpty();
              each.assertThat(Solution.gap(audit.totalCost(), relaxed.bound()))
                  .as("gap, seed " + seed)
                  .isBetween(-1e-9, system.losses() == null ? SolveOptions.DEFAULT.gap() : 1);
            }
          }
        });
  }

  @Test
  void columnGenerationNeverBoundsAboveBranchAndCut() {
    int tight = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      PowerSystem fleet = TinyFleets.of(seed, 3, 3, seed % 2 == 0);
      Solution alone = Cases.solve(fleet, OPTIONS);
      if (alone.plan() != null) {
        PowerSystem system =
            DrawnDays.around(seed, new RandomFleets.Feasible(fleet, alone.plan().schedule()))
                .system();
        Solution solution = Cases.solve(system, OPTIONS.withEffort(1));
        assertThat(solution.status()).as("seed " + seed).isEqualTo(Status.OPTIMAL);
        try (Decomposition decomposition =
            new Decomposition(
                system,
                UnitPeriods.of(system, 1e-6),
                new MonitoredLines(system),
                OPTIONS,
                Deadline.unlimited())) {
          double gap = Solution.gap(solution.totalCost(), decomposition.bound());
          assertThat(gap).as("seed " + seed).isGreaterThan(-1e-8);
          assertThat(decomposition.canSearch()).as("seed " + seed).isTrue();
          tight += gap < 1e-4 ? 1 : 0;
        }
      }
    }
    assertThat(tight).isGreaterThan((int) SEEDS / 12);
  }

  @Test
  void pricesLieBetweenTheCostsOfALittleLessAndALittleMore() {
    double step = 0.05;
    SoftAssertions.assertSoftly(
        each -> {
          for (long seed = 0; seed < SEEDS; seed++) {
            PowerSystem drawn = DrawnDays.convex(seed, 1 + (int) (seed % 5)).system();
            PowerSystem system =
                drawn.toBuilder()
                    .losses(null)
                    .markets(
                        List.of(
                            new Market(
                                "M",
                                Profile.constant(5000),
                                Profile.constant(90),
                                Profile.constant(5000),
                                Profile.constant(1))))
                    .build();
            Solution solution = Cases.solve(system);
            double cost = solution.totalCost();
            int period = (int) (seed % system.periodCount());
            DoubleUnaryOperator byDemand =
                mw -> {
                  double[] demandMw = system.demandMw().stream().toArray();
                  demandMw[period] += mw;
                  return (Cases.solve(system.toBuilder().demandMw(Profile.of(demandMw)).build())
                              .totalCost()
                          - cost)
                      / mw
                      / system.horizon().intervalHours();
                };
            if (system.demandMw().at(period) > step && !system.mayLoseLoad()) {
              each.assertThat(solution.plan().prices().get(period).orElse(Double.NaN))
                  .as("price, seed " + seed)
                  .isBetween(
                      byDemand.applyAsDouble(-step) - 1e-3, byDemand.applyAsDouble(step) + 1e-3);
            }
            if (system.emissions().hasCap()) {
              DoubleUnaryOperator byCap =
                  tonnes -> {
                    double capT = system.emissions().capT() + tonnes;
                    Double other =
                        capT < 0
                            ? null
                            : Cases.solve(
                                    system.toBuilder()
                                        .emissions(system.emissions().withCapT(capT))
                                        .build())
                                .totalCost();
                    return other == null ? Double.POSITIVE_INFINITY : (cost - other) / tonnes;
                  };
              each.assertThat(solution.plan().limitPrices().emissionCapPerT())
                  .as("cap, seed " + seed)
                  .isBetween(byCap.applyAsDouble(step) - 1e-3, byCap.applyAsDouble(-step) + 1e-3);
            }
          }
        });
  }

  /** At the relaxation's own duals, a convex case loses nothing by having its limits priced. */
  @Test
  void thePricedProblemBoundsEveryDayAndIsTightOnAConvexOne() {
    int tight = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      boolean convex = seed % 6 == 1 || seed % 6 == 5;
      RandomFleets.Feasible drawn = convex ? DrawnDays.convex(seed, 3) : DrawnDays.any(seed, 2);
      ConvexDispatch relaxed =
          ConvexDispatch.relaxed(drawn.system(), Engine.DEFAULT, Deadline.unlimited());
      if (relaxed.schedule() != null) {
        PricedSupply priced = new PricedSupply(drawn.system(), relaxed);
        double bound =
            priced.bound(ExactSolver.solve(priced.problem(), 0.05, Deadline.unlimited()).bound());
        Audit audit = Check.audit(drawn.system(), relaxed.schedule());
        double cost =
            Math.min(
                drawnCost(drawn), audit.passed() ? audit.totalCost() : Double.POSITIVE_INFINITY);
        assertThat(bound).as("seed " + seed).isLessThanOrEqualTo(cost + rounding(cost));
        tight += convex && Solution.gap(cost, bound) < 1e-6 ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan((int) SEEDS / 4);
  }
}
