package org.dispatchplanner.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.dispatchplanner.DispatchPlanner;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.report.DifferenceReport;
import org.dispatchplanner.report.excel.BookView;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfTest {
  private static final PowerSystem SYSTEM =
      PowerSystem.builder(
              "Two",
              List.of(
                  Unit.builder("Coal", 0, 100, CostCurve.quadratic(0, 10, 0))
                      .fuelType("Coal")
                      .fuelPrice(2)
                      .omCostPerMwh(1)
                      .build(),
                  Unit.builder(
                          "Gas",
                          0,
                          200,
                          new CostCurve.Fuels(
                              List.of(
                                  new CostCurve.Fuel(20, new Quadratic(0, 30, 0), null, null),
                                  new CostCurve.Fuel(200, new Quadratic(0, 10, 0), null, 3.0))))
                      .fuelType("gas ")
                      .build()),
              Profile.of(110, 150))
          .build();

  /** As it stands: 200 MWh at 21, and 60 MWh at 30. */
  @ParameterizedTest
  @CsvSource({
    "Coal, 0, '', 0, 7800",
    "'', 10, '', 0, 6780",
    "'', 0, Coal, 25, 7000",
    "'', 0, Gas, 50, 6900",
    "'', 0, '', -50, 3100"
  })
  void changesTheCostAsWorkedByHand(
      String out, double demandPercent, String fuel, double fuelPercent, double cost) {
    WhatIf change =
        new WhatIf(out.isEmpty() ? List.of() : List.of(out), demandPercent, fuel, fuelPercent);
    assertThat(DispatchPlanner.solve(change.appliedTo(SYSTEM)).totalCost())
        .isCloseTo(cost, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "Oil, 0, '', 0, there is no unit",
    "'', -100, '', 0, above -100%",
    "'', 0, Oil, 5, no unit burns",
    "'', 0, '', 0, nothing is changed"
  })
  void refusesWhatCannotBeDone(
      String out, double demandPercent, String fuel, double fuelPercent, String words) {
    WhatIf change =
        new WhatIf(out.isEmpty() ? List.of() : List.of(out), demandPercent, fuel, fuelPercent);
    assertThatThrownBy(() -> change.appliedTo(SYSTEM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aDifferenceWithinTheGapsIsNotCalledProven() {
    Solution first = DispatchPlanner.solve(SYSTEM);
    Solution loose =
        new Solution(
            SYSTEM,
            first.options(),
            Status.FEASIBLE,
            first.plan(),
            null,
            5900.0,
            null,
            List.of(),
            List.of(),
            first.work());
    assertThat(
            BookView.ofSheet(DifferenceReport.of(first, first, List.of("x")), "Difference")
                .orElseThrow()
                .blocks()
                .text())
        .contains("The cost is the same.")
        .doesNotContain("gaps");
    assertThat(
            BookView.ofSheet(DifferenceReport.of(loose, loose, List.of("x")), "Difference")
                .orElseThrow()
                .blocks()
                .text())
        .contains("between -100.00 and 100.00 $. That is too close");
  }
}
