package org.dispatchplanner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dispatchplanner.solve.Cases.linear;
import static org.dispatchplanner.solve.Cases.solve;
import static org.dispatchplanner.solve.Cases.system;

import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Horizon;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Reserve;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.ValvePoint;
import org.dispatchplanner.model.Zone;
import org.junit.jupiter.api.Test;

class PricesTest {
  private static double price(Solution solution, int period) {
    return solution.plan().prices().get(period).orElseThrow();
  }

  private static List<Binding> bindings(Solution solution) {
    return solution.plan().states().get(0).stream().map(UnitState::binding).toList();
  }

  @Test
  void equalIncrementalCostsSetThePrice() {
    Solution solution =
        solve(
            system(
                    Profile.constant(150),
                    Unit.builder("A", 0, 200, CostCurve.quadratic(0, 10, 0.01)),
                    Unit.builder("B", 0, 200, CostCurve.quadratic(0, 10, 0.02)))
                .horizon(Horizon.every(15))
                .build());
    assertThat(solution.plan().schedule().outputsMw(0))
        .containsExactly(new double[] {100, 50}, within(1e-7));
    assertThat(price(solution, 0)).isCloseTo(12, within(1e-7));
    assertThat(solution.totalCost()).isCloseTo(1650.0 / 4, within(1e-7));
  }

  @Test
  void atACornerThePriceIsThatOfTheNextMegawatt() {
    Solution solution =
        solve(
            system(Profile.of(20, 100, 200), linear("A", 20, 100, 10), linear("B", 0, 100, 30))
                .build());
    assertThat(price(solution, 0)).isCloseTo(10, within(1e-6));
    assertThat(price(solution, 1)).isCloseTo(30, within(1e-6));
    assertThat(solution.plan().prices().get(2)).isEmpty();
  }

  @Test
  void aRampAheadMakesThePriceNegative() {
    Solution solution =
        solve(
            system(
                    Profile.of(50, 100),
                    linear("slow", 0, 200, 10).rampsMwPerH(20, 20),
                    linear("fast", 0, 200, 50))
                .build());
    assertThat(price(solution, 0)).isCloseTo(10 - (50 - 10), within(1e-6));
    assertThat(price(solution, 1)).isCloseTo(50, within(1e-6));
  }

  @Test
  void eachUnitSaysWhatHoldsIt() {
    Unit.Builder valve =
        Unit.builder(
            "valve",
            0,
            90,
            new CostCurve.Polynomial(new Quadratic(0, 19, 0), new ValvePoint(500, Math.PI / 60)));
    Solution solution =
        solve(
            system(
                    Profile.constant(400),
                    linear("max", 0, 100, 1),
                    linear("min", 30, 100, 99),
                    linear("ramp", 0, 100, 2).rampsMwPerH(10, 10).initialMw(40.0),
                    linear("zone", 0, 100, 3).prohibitedZones(List.of(new Zone(70, 110))),
                    valve,
                    linear("marginal", 0, 300, 20),
                    linear("off", 10, 50, 1).availableMw(Profile.ZERO))
                .build());
    assertThat(bindings(solution))
        .containsExactly(
            Binding.MAXIMUM,
            Binding.MINIMUM,
            Binding.RAMP,
            Binding.ZONE_EDGE,
            Binding.VALVE_POINT,
            Binding.MARGINAL,
            Binding.OFF);
    assertThat(price(solution, 0)).isCloseTo(20, within(1e-6));
  }

  @Test
  void reserveHoldsBackTheCheapUnit() {
    Solution solution =
        solve(
            system(
                    Profile.constant(120),
                    linear("cheap", 0, 100, 10).maxReserveMw(50),
                    linear("dear", 0, 100, 30).maxReserveMw(10))
                .reserve(new Reserve(Profile.constant(30), Double.POSITIVE_INFINITY))
                .build());
    assertThat(solution.plan().schedule().outputsMw(0))
        .containsExactly(new double[] {80, 40}, within(1e-7));
    assertThat(bindings(solution)).containsExactly(Binding.RESERVE, Binding.MARGINAL);
    assertThat(price(solution, 0)).isCloseTo(30, within(1e-6));
  }

  @Test
  void aMarginalUnitsCostTimesItsPenaltyFactorIsThePrice() {
    Solution solution = solve(Cases.load("three-unit.yaml"));
    UnitState marginal = solution.plan().states().get(0).get(0);
    assertThat(price(solution, 0))
        .isCloseTo(11.5768, within(1e-4))
        .isCloseTo(marginal.incrementalCost() * marginal.penaltyFactor(), within(1e-6));
  }

  @Test
  void pricesLieBetweenTheFiniteDifferencesOfTheCost() {
    double stepMw = 0.01;
    SolveOptions tight = SolveOptions.DEFAULT.withGap(1e-11).withEffort(0.01);
    int compared = 0;
    for (int seed = 0; seed < 80; seed++) {
      PowerSystem system = RandomFleets.convex(seed, 5, 1 + seed % 5);
      int period = seed / 5 % system.periodCount();
      Solution base = solve(system, tight);
      Solution more = solve(withExtra(system, period, stepMw), tight);
      Solution less = solve(withExtra(system, period, -stepMw), tight);
      if (Stream.of(base, more, less).allMatch(solution -> solution.status() == Status.OPTIMAL)) {
        double energyMwh = stepMw * system.horizon().intervalHours();
        assertThat(price(base, period))
            .as("seed %d", seed)
            .isBetween(
                (base.totalCost() - less.totalCost()) / energyMwh - 1e-3,
                (more.totalCost() - base.totalCost()) / energyMwh + 1e-3);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(40);
  }

  private static PowerSystem withExtra(PowerSystem system, int period, double extraMw) {
    double[] demandMw = system.demandMw().stream().toArray();
    demandMw[period] += extraMw;
    return system.toBuilder().demandMw(Profile.of(demandMw)).build();
  }

  @Test
  void whereReserveIsJustMetTheNextMegawattComesFromAUnitThatHoldsNone() {
    Reserve reserve = new Reserve(Profile.constant(20), Double.POSITIVE_INFINITY);
    Solution solution =
        solve(
            system(
                    Profile.of(80, 50, 180),
                    linear("A", 0, 100, 10),
                    linear("B", 0, 100, 50).maxReserveMw(0))
                .reserve(reserve)
                .build());
    assertThat(price(solution, 0)).isCloseTo(50, within(1e-4));
    assertThat(price(solution, 1)).isCloseTo(10, within(1e-4));
    assertThat(solution.plan().prices().get(2)).isEmpty();
  }

  @Test
  void aTinyDearUnitCanSetThePrice() {
    Solution solution =
        solve(
            system(
                    Profile.of(0.502, 0.3),
                    linear("sun", 0, 0.5, 0),
                    linear("diesel", 0, 0.004, 300))
                .build());
    assertThat(price(solution, 0)).isCloseTo(300, within(1e-4));
  }
}
