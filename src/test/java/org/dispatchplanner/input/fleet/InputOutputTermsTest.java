package org.dispatchplanner.input.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.verify.TrueCost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOutputTermsTest {
  @Test
  void theTermsOfAnInputOutputCurveAreHeatAtTheFuelsPrice(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("plant.csv"),
            "Name,Pmax,GenFuelCost,GenIOB,GenIOC,GenIOD\nOne,200,12,8,0.01,0\nTwo,100,20,9,0.02,0\n");
    Unit unit = SystemReader.readFleet(file, ReadOptions.NONE).loaded().system().units().get(0);
    assertThat(TrueCost.perHour(unit, 100)).isCloseTo(12 * (800 + 100), within(1e-6));
  }
}
