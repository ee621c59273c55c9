package org.dispatchplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.report.SavedBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * What only a process of its own can show: signals, the working folder, the locale and native code.
 */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;

  private ProcessBuilder dispatch(String javaOption, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out.txt").toFile());
  }

  @Test
  void withoutHighsOnlyTheCasesThatNeedItAreRefusedAndInOneLine()
      throws IOException, InterruptedException {
    String noFolder = "-Djna.tmpdir=" + Files.createFile(folder.resolve("file")).resolve("under");
    String system = Path.of("systems/kazarlis-10.yaml").toAbsolutePath().toString();
    String plain = Path.of("systems/three-unit-valve.yaml").toAbsolutePath().toString();
    Path errors = folder.resolve("err.txt");

    assertThat(dispatch(noFolder, "solve", system).redirectError(errors.toFile()).start().waitFor())
        .isEqualTo(2);
    assertThat(Files.readAllLines(errors))
        .singleElement()
        .asString()
        .startsWith("error: this case needs the HiGHS library");
    assertThat(dispatch(noFolder, "solve", plain).redirectError(errors.toFile()).start().waitFor())
        .isZero();
  }

  @Test
  void aSignalToStopWritesTheBestScheduleSoFar() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("fleet.yaml"),
        Files.readString(Path.of("systems/three-unit-valve.yaml")).replace("G1", "Süd"));
    ProcessBuilder builder =
        dispatch(
            "-Duser.language=de",
            "solve",
            "fleet.yaml",
            "--solver=ema",
            "--evaluations=2000000000",
            "--time-limit=170",
            "--json=result.json");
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

  @Test
  void servePrintsItsAddressFirstAndLeavesNoFileBehind() throws IOException, InterruptedException {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Process process =
        dispatch("-Djava.io.tmpdir=" + temporary, "serve", "--no-browser")
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      String line = out.readLine();
      assertThat(line).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w+");
      HttpRequest upload =
          HttpRequest.newBuilder(URI.create(line).resolve("/api/file?name=fleet.xlsx"))
              .header("X-Dispatch-Token", line.substring(line.indexOf('=') + 1))
              .POST(HttpRequest.BodyPublishers.ofFile(Path.of("templates/system.xlsx")))
              .build();
      assertThat(
              HttpClient.newBuilder()
                  .proxy(HttpClient.Builder.NO_PROXY)
                  .build()
                  .send(upload, HttpResponse.BodyHandlers.ofString())
                  .body())
          .contains("\"role\": \"system\"");
      process.toHandle().destroy();
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    try (Stream<Path> left = Files.walk(folder)) {
      assertThat(left.filter(Files::isRegularFile)).isEmpty();
    }
  }
}
