package org.dispatchplanner.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedOptimaTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "three-unit",
        "three-unit-no-ramps",
        "three-unit-valve",
        "six-unit",
        "six-unit-gaing",
        "thirteen-unit",
        "fifteen-unit",
        "forty-unit",
        "korea-140",
        "ten-unit-multifuel",
        "valve-25",
        "valve-zones-ramps-60",
        "valve-200",
        "twins-40",
        "valve-zones-losses-8",
        "zones-losses-10",
        "concave-and-tied-9",
        "reserve-10",
        "day-quarter-hours-outage-solar-reserve",
        "day-losses-6",
        "day-zones-8"
      })
  void exactProvesTheKnownOptimum(String name) throws IOException {
    assertOptimal(Cases.solve(Cases.load(name + ".yaml")), Cases.expectedCost(name + ".yaml"));
  }

  @Test
  void exactProvesOtherPublishedLoads() {
    assertOptimal(
        Cases.solve(
            Cases.load("thirteen-unit.yaml").toBuilder().demandMw(Profile.constant(2520)).build()),
        24_169.9177);
    assertOptimal(Cases.solve(Cases.repeated(Cases.load("forty-unit.yaml"), 3)), 364_178.7555);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "six-unit",
        "fifteen-unit",
        "day-losses-6",
        "day-quarter-hours-outage-solar-reserve"
      })
  void qpProvesCasesWhoseZonesDoNotBind(String name) throws IOException {
    assertOptimal(
        Cases.solve(Cases.load(name + ".yaml"), SolveOptions.DEFAULT.withSolver("qp")),
        Cases.expectedCost(name + ".yaml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"forty-unit", "ten-unit-multifuel", "concave-and-tied-9", "day-zones-8"})
  void qpBracketsANonConvexOptimum(String name) throws IOException {
    Solution solution =
        Cases.solve(Cases.load(name + ".yaml"), SolveOptions.DEFAULT.withSolver("qp"));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(Cases.expectedCost(name + ".yaml"))
        .isStrictlyBetween(solution.relaxedCost(), solution.totalCost());
  }

  @Test
  void qpIsNotChargedForTheRepairsRoughness() throws IOException {
    Solution solution =
        Cases.solve(Cases.load("day-zones-8.yaml"), SolveOptions.DEFAULT.withSolver("qp"));
    assertThat(solution.totalCost()).isCloseTo(Cases.expectedCost("day-zones-8.yaml"), within(5.0));
  }

  @Test
  void qpRefusesACaseThatItCannotManage() {
    PowerSystem large = Cases.repeated(Cases.load("ten-unit-day.yaml"), 150);
    assertThatThrownBy(() -> Cases.solve(large, SolveOptions.DEFAULT.withSolver("qp")))
        .isInstanceOf(UnsuitableOptionsException.class)
        .hasMessageContaining("--solver exact");
  }

  @ParameterizedTest
  @CsvSource({
    "ten-unit-day, 1016150, 0.0025",
    "five-unit-day, 42524.3, 0.02",
    "five-unit-day-losses, 42990, 0.025",
    "day-valve-8, 816242, 0.005"
  })
  void valvePointDaysComeCloseEvenAtLowEffort(String name, double mostCost, double mostGap) {
    Solution solution =
        Cases.solve(Cases.load(name + ".yaml"), SolveOptions.DEFAULT.withEffort(0.3));
    assertThat(solution.totalCost()).isLessThanOrEqualTo(mostCost);
    assertThat(solution.gap()).isBetween(0.0, mostGap);
  }

  @Test
  void aDayWithZonesLossesAndReserveIsProvenByPricingItsRamps() {
    assertThat(Cases.solve(Cases.load("fifteen-unit-day.yaml")).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aHeuristicIsGivenTheProvenBound() {
    Solution solution =
        Cases.solve(
            Cases.load("forty-unit.yaml"),
            SolveOptions.DEFAULT
                .withSolver("ema")
                .withTuning(new Tuning(20, 3, null, List.of(), List.of())));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.lowerBound()).isCloseTo(121_412.5355, within(0.02));
  }

  private static void assertOptimal(Solution solution, double cost) {
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.totalCost()).isCloseTo(cost, within(1e-7 * cost));
    assertThat(solution.lowerBound()).isLessThanOrEqualTo(cost * (1 + 1e-8));
  }
}
