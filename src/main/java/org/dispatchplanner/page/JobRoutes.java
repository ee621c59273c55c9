package org.dispatchplanner.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dispatchplanner.daily.job.JobReader;
import org.dispatchplanner.daily.store.FailureNote;
import org.dispatchplanner.daily.store.Overview;
import org.dispatchplanner.daily.store.ReportsFolder;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.input.table.TableFile;
import org.dispatchplanner.input.yaml.YamlFields;
import org.dispatchplanner.report.DispatchReport;
import org.dispatchplanner.report.StoredResult;
import org.dispatchplanner.report.text.CommandText;
import org.dispatchplanner.report.text.Json;
import org.dispatchplanner.report.text.Numbers;
import org.dispatchplanner.solve.Solution;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The requests for a daily job's history. None of them writes or solves anything. */
final class JobRoutes {
  private final Path job;
  private final String name;
  private final ReportsFolder reports;
  private final Overview overview;
  private @Nullable OpenDay open;

  /** The day that was last looked at, by the checksum of its result. */
  private record OpenDay(String checksum, Outcome outcome) {}

  JobRoutes(InputFile file) {
    this.job = file.path();
    this.name = file.stem();
    this.reports = JobReader.reportsOf(job);
    this.overview = new Overview(reports);
  }

  static boolean isJob(InputFile file) {
    Problems problems = new Problems();
    YamlFields keys =
        TableFile.isTable(file) ? null : problems.attempt(() -> YamlFields.read(file, problems));
    return keys != null && keys.has("system") && !keys.has("units");
  }

  Map<String, Route> all() {
    Map<String, Route> routes = new HashMap<>(Outcome.routes(this::outcome));
    routes.put("GET /api/start", call -> Reply.of(new Json().put("mode", "history")));
    routes.put("GET /api/history", call -> history());
    routes.put("GET /api/day", call -> Reply.of(outcome(call.text("of")).json()));
    return routes;
  }

  private Reply history() throws IOException {

    List<Overview.Day> days = overview.days();
    return Reply.of(
        new Json()
            .put("job", job.toString())
            .put("reports", reports.root().toString())
            .put(
                "failure",
                (new FailureNote(reports.root(), name).text()
                        + "\n"
                        + new FailureNote(JobReader.folderOf(job), name).text())
                    .strip())
            .put(
                "currency",
                days.stream()
                    .map(Overview.Day::currency)
                    .filter(currency -> !currency.isEmpty())
                    .reduce("", (earlier, later) -> later))
            .put("days", days.stream().map(JobRoutes::day).toList()));
  }

  private static Json day(Overview.Day day) {
    Double cost = day.totalCost();
    Double bound = day.lowerBound();
    return new Json()
        .put("date", day.date().toString())
        .put("status", day.status())
        .put("revision", day.revision())
        .put("cost", cost)
        .put("costText", Numbers.money(cost))
        .put("gap", Numbers.gap(cost == null || bound == null ? null : Solution.gap(cost, bound)))
        .put("energy", Numbers.fixed(day.energyMwh(), 0))
        .put("hasFiles", day.hasFiles())
        .put("failure", day.failure())
        .put("staleness", day.staleness());
  }

  /** The request only picks among the days that the folder lists. */
  private synchronized Outcome outcome(String asked) {
    Path folder =
        dates().stream()
            .filter(date -> date.toString().equals(asked))
            .findFirst()
            .map(reports::day)
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND_404, "this day has no result in the reports folder"));
    InputFile result = InputFile.read(folder.resolve(ReportsFolder.RESULT));
    if (open == null || !open.checksum.equals(result.sha256())) {
      LoadedSystem source = SystemReader.read(folder.resolve(ReportsFolder.SYSTEM));
      Solution solution = StoredResult.read(result, source.system());
      open =
          new OpenDay(
              result.sha256(),
              new Outcome(CommandText.of(List.of("daily", job.toString(), "--date", asked)))
                  .showing("report", () -> DispatchReport.ofStored(solution))
                  .offering(
                      "workbook",
                      asked + "-" + ReportsFolder.REPORT,
                      () -> Files.readAllBytes(folder.resolve(ReportsFolder.REPORT)))
                  .offering(
                      "json",
                      asked + "-" + ReportsFolder.RESULT,
                      () -> result.open().readAllBytes()));
    }
    return open.outcome;
  }

  private List<LocalDate> dates() {
    try {
      return reports.dates();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
