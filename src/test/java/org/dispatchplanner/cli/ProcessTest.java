package org.dispatchplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dispatchplanner.report.SavedBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals, the working folder and the locale. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;

  @Test
  void aSignalToStopWritesTheBestScheduleSoFar() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("fleet.yaml"),
        Files.readString(Path.of("systems/three-unit-valve.yaml")).replace("G1", "Süd"));
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=de",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "fleet.yaml",
                "--solver=ema",
                "--evaluations=2000000000",
                "--time-limit=170",
                "--json=result.json")
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.txt").toFile());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
      assertThat(err.lines().filter(line -> line.matches("solving .* cost \\d.*")).findFirst())
          .isPresent();
      // A build tool may have its children ignore Ctrl-C; this signal takes the same path.
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(130);
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("out.txt"))
        .content(StandardCharsets.UTF_8)
        .contains("interrupted", "Süd", "8,234.07");
    assertThat(folder.resolve("result.json"))
        .content(StandardCharsets.UTF_8)
        .contains("\"cut_short\": \"interrupted\"");
    assertThat(SavedBook.open(folder.resolve("reports/fleet.xlsx")).beside("Summary", "Total cost"))
        .isCloseTo(8234.07, within(0.01));
  }
}
