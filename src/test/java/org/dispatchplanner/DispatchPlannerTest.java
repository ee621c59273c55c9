package org.dispatchplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.Solution;
import org.junit.jupiter.api.Test;

class DispatchPlannerTest {
  @Test
  void readsSolvesChecksAndWritesJson() {
    PowerSystem system = DispatchPlanner.read(Path.of("systems/three-unit.yaml")).system();
    Solution solution = DispatchPlanner.solve(system);
    assertThat(DispatchPlanner.check(system, solution.plan().schedule()).totalCost())
        .isCloseTo(3634.7694, within(1e-4));
    assertThat(DispatchPlanner.toJson(solution)).contains("\"optimal\"", "3634.7693");
  }
}
