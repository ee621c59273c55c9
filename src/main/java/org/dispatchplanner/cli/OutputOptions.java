package org.dispatchplanner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.report.excel.Book;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's results go. */
final class OutputOptions {
  private static final Path STANDARD_OUTPUT = Path.of("-");
  private static final Path REPORTS = Path.of("reports");

  @Option(
      names = "--report",
      paramLabel = "FILE.xlsx",
      order = 20,
      description =
          "Where to write the workbook. For solve and compare, the default is in reports/, named after the system's file.")
  private @Nullable Path report;

  @Option(names = "--no-report", order = 21, description = "Write no workbook.")
  private boolean noReport;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      order = 22,
      description =
          "Write the result as JSON. With -, standard output holds that JSON and nothing else.")
  private @Nullable Path json;

  boolean allowsReport() {
    return !noReport;
  }

  /**
   * Settles the destinations, before any work is spent.
   *
   * @param defaultName of the workbook, without its extension; null when there is none by default
   * @param files the inputs, which must not be overwritten
   */
  Outputs resolve(@Nullable String defaultName, List<InputFile> files) {
    List<Path> inputs = files.stream().map(InputFile::path).toList();
    boolean jsonToOut = STANDARD_OUTPUT.equals(json);
    Path jsonFile = jsonToOut ? null : json;
    if (report != null && noReport) {
      throw new InputException("--report", "it contradicts --no-report; give only one of them");
    }
    if (report != null && !InputFile.extensionOf(report).equals("xlsx")) {
      throw new InputException(
          "--report " + report, "a report is a workbook; end its name with .xlsx");
    }
    Path workbook =
        report != null || noReport || defaultName == null ? report : byDefault(defaultName, inputs);
    refuseToOverwrite("--report", workbook, inputs);
    refuseToOverwrite(
        "--json", jsonFile, Stream.concat(inputs.stream(), Stream.ofNullable(workbook)).toList());
    if (workbook != null) {
      Book.prepare();
    }
    return new Outputs(workbook, report != null, jsonFile, jsonToOut);
  }

  private static Path byDefault(String name, List<Path> inputs) {
    Path file = REPORTS.resolve(name + ".xlsx");
    return isAmong(file, inputs) ? byDefault(name + "-dispatch", inputs) : file;
  }

  private static void refuseToOverwrite(String option, @Nullable Path file, List<Path> others) {
    if (file != null && isAmong(file, others)) {
      throw new InputException(
          option + " " + file, "this run already uses that file; choose another name");
    }
  }

  private static boolean isAmong(Path file, List<Path> others) {
    return others.stream().anyMatch(other -> isSame(file, other));
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }
}
