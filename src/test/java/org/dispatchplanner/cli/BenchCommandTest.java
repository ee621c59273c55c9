package org.dispatchplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  @Test
  void printsOursBesideThePapersAndWritesAWorkbook(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("bench.xlsx");
    assertThat(run("bench", "aga-pso", "--runs", "1", "--report", report.toString())).isZero();
    assertThat(out.toString())
        .contains("1 run of each; the paper makes 20.")
        .containsPattern("f1 Martin-Gaddy +aga-pso +n = 2 +generations +20 +\\d+ +not reached");
    try (Workbook book = WorkbookFactory.create(report.toFile())) {
      assertThat(book).map(Sheet::getSheetName).containsExactly("Summary", "aga-pso");
    }
  }

  @ParameterizedTest
  @CsvSource({"nonsense, choose from all", "--runs=0, runs is 0", "--threads=0, thread count is 0"})
  void badUsageIsExplained(String argument, String message) {
    assertThat(run("bench", argument, "--no-report")).isEqualTo(2);
    assertThat(err.toString()).contains(message);
  }
}
