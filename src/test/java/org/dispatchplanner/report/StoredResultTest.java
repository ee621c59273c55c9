package org.dispatchplanner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.dispatchplanner.DispatchPlanner;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredResultTest {
  private static InputFile file(String json) {
    return InputFile.of(Path.of("result.json"), json.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "systems/fifteen-unit-day.yaml",
        "systems/storage-day.yaml",
        "systems/four-zone-day.yaml",
        "src/test/resources/cases/infeasible-ramp.yaml"
      })
  void aResultReadsBackAsItWasWritten(String path) {
    PowerSystem system = DispatchPlanner.read(Path.of(path)).system();
    String json =
        DispatchPlanner.toJson(DispatchPlanner.solve(system, SolveOptions.DEFAULT.withGap(0.01)));
    assertThat(DispatchPlanner.toJson(StoredResult.read(file(json), system))).isEqualTo(json);
  }

  @Test
  void anEditedResultIsRefused() {
    PowerSystem system = DispatchPlanner.read(Path.of("systems/three-unit.yaml")).system();
    String json =
        DispatchPlanner.toJson(DispatchPlanner.solve(system))
            .replaceFirst("\"total_cost\": 3", "\"total_cost\": 2");
    assertThatThrownBy(() -> StoredResult.read(file(json), system))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no longer passes the check");
  }
}
