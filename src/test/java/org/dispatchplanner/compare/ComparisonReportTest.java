package org.dispatchplanner.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.report.SavedBook;
import org.dispatchplanner.report.SmallCases;
import org.dispatchplanner.report.TwoZones;
import org.dispatchplanner.report.schedule.ScheduleLine;
import org.dispatchplanner.solve.Cases;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonReportTest {
  @Test
  void leadsWithLostLoadAndListsStorageAndTrade(@TempDir Path folder) {
    Solution solution = SmallCases.solved(SmallCases.mixed(), SmallCases.mixedSchedule());
    SolverRuns exact =
        new SolverRuns("exact", List.of(SeededRun.of(solution)), SmallCases.mixedSchedule(), null);
    Comparison comparison =
        new Comparison(solution, List.of(exact), 9402.0, List.of(), List.of(), false);
    Path file = folder.resolve("comparison.xlsx");
    ComparisonReport.of(comparison, LoadedSystem.of(solution.system()), SolveOptions.DEFAULT, "")
        .save(file);
    SavedBook book = SavedBook.open(file).assertSound();

    assertThat(book.texts("Summary").get(2)).startsWith("LOAD IS LOST: 5 MWh");
    assertThat(book.below("Best dispatches", "exact", 5)).containsExactly(100, 0, -40, -20, 0);
    assertThat(ComparisonJson.of(comparison).text())
        .contains(
            "\"best_storage_mw\": [[-40.0], [0.0], [32.0]]",
            "\"best_lost_load_mw\": [0.0, 0.0, 10.0]");
  }

  @Test
  void aSwapBetweenIdenticalUnitsIsNoDifference() {
    PowerSystem system =
        Cases.system(
                Profile.constant(150),
                Cases.linear("A", 0, 100, 10),
                Cases.linear("B", 0, 100, 10),
                Cases.linear("C", 0, 100, 20))
            .build();
    Differences differences = new Differences(system, Schedule.ofOnePeriod(100, 50, 0));
    List<ScheduleLine> lines = ScheduleLine.of(system);

    assertThat(differences.in(Schedule.ofOnePeriod(50, 100, 0), 0, lines).stream()).isEmpty();
    assertThat(differences.in(Schedule.ofOnePeriod(0, 100, 50), 0, lines).stream())
        .containsExactly(0, 2);
    assertThat(differences.in(Schedule.ofOnePeriod(50, 50, 50), 0, lines).stream())
        .containsExactly(0, 2);
  }

  @Test
  void listsTheFlowsOfLinks(@TempDir Path folder) {
    Solution solution = SmallCases.solved(TwoZones.system("Tie"), TwoZones.schedule());
    SolverRuns exact =
        new SolverRuns("exact", List.of(SeededRun.of(solution)), TwoZones.schedule(), null);
    Path file = folder.resolve("comparison.xlsx");
    ComparisonReport.of(
            new Comparison(solution, List.of(exact), null, List.of(), List.of(), false),
            LoadedSystem.of(solution.system()),
            SolveOptions.DEFAULT,
            "")
        .save(file);

    assertThat(SavedBook.open(file).near("Best dispatches", "Tie", 0, 2).getNumericCellValue())
        .isEqualTo(-50);
  }

  @Test
  void saysWhyTheRelaxedCostOfAStoreIsLower() {
    Solution solution = SmallCases.solved(SmallCases.mixed(), SmallCases.mixedSchedule());
    SolverRuns qp = new SolverRuns("qp", List.of(SeededRun.of(solution)), null, 9400.0);
    Comparison comparison =
        new Comparison(solution, List.of(qp), 9402.0, List.of(), List.of(), false);

    assertThat(new ComparisonFindings(comparison).sentences())
        .singleElement()
        .asString()
        .contains("9,400.00", "never charges and discharges at once");
  }
}
