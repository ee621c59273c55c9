package org.dispatchplanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.input.write.SystemFiles;
import org.dispatchplanner.input.write.YamlSystemWriter;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.ConsoleSummary;
import org.dispatchplanner.report.ResultJson;
import org.dispatchplanner.report.SmallCases;
import org.dispatchplanner.report.schedule.ScheduleReader;
import org.dispatchplanner.solve.Cases;
import org.dispatchplanner.solve.DrawnSystems;
import org.dispatchplanner.solve.RandomFleets;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.Status;
import org.dispatchplanner.verify.Audit;
import org.dispatchplanner.verify.Check;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature with every other, from the file to the solver and on to the report. */
class MixedSystemsTest {
  private static final SolveOptions BRIEF = SolveOptions.DEFAULT.withEffort(0.02).withGap(1e-3);

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void convertsWithoutLoss(long seed) throws IOException {
    String text = YamlSystemWriter.text(DrawnSystems.of(seed).system());
    Path yaml = Files.writeString(folder.resolve("drawn.yaml"), text);
    PowerSystem system = SystemReader.read(yaml).system();
    // YAML has no minus zero.
    assertThat(system.toString())
        .isEqualTo(DrawnSystems.of(seed).system().toString().replaceAll("-0\\.0\\b", "0.0"));
    Path workbook = folder.resolve("there.xlsx");
    try {
      convert(yaml, workbook);
    } catch (InputException refusal) {
      assertThat(system.toString())
          .as(refusal.getMessage())
          .containsAnyOf(
              DrawnSystems.TABLE_WORDS.stream()
                  .flatMap(word -> Stream.of("name=" + word + ",", "zone=" + word + "]"))
                  .toArray(String[]::new));
      assertThat(workbook).doesNotExist();
      return;
    }
    assertThat(SystemReader.read(workbook).system()).isEqualTo(system);
    assertThat(convert(workbook, folder.resolve("back.yaml")))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(text);
  }

  private static Path convert(Path from, Path to) throws IOException {
    SystemFiles.convert(SystemReader.readFleet(from, ReadOptions.NONE), to);
    return to;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void solvesAndAcceptsItsOwnReportAndResult(long seed) throws IOException {
    RandomFleets.Feasible drawn = DrawnSystems.of(seed);
    PowerSystem system = drawn.system();
    Audit hidden = Check.audit(system, drawn.hidden());
    assertThat(hidden.violations()).isEmpty();

    Solution solution = Cases.solve(system, BRIEF);

    assertThat(solution.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    assertThat(solution.warnings())
        .noneMatch(text -> text.contains("independent check") || text.contains("lower bound"));
    assertThat(solution.lowerBound())
        .isLessThanOrEqualTo(hidden.totalCost() + roundingOf(hidden.totalCost()));
    StringWriter console = new StringWriter();
    ConsoleSummary.print(solution, new PrintWriter(console));
    assertThat(console.toString()).doesNotContain("NaN", "Infinity");
    for (Path file :
        List.of(
            Files.writeString(folder.resolve("result.json"), ResultJson.of(solution).text()),
            SmallCases.report(solution, folder))) {
      Audit again = Check.audit(system, ScheduleReader.read(file, system, new ReadingLog()));
      assertThat(again.violations()).as("%s", file.getFileName()).isEmpty();
      assertThat(again.totalCost())
          .as("%s", file.getFileName())
          .isCloseTo(solution.totalCost(), within(roundingOf(again.totalCost())));
    }
  }

  private static double roundingOf(double cost) {
    return 1e-8 * Math.max(1, Math.abs(cost));
  }
}
