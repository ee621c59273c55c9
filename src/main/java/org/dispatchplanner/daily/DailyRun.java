package org.dispatchplanner.daily;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.dispatchplanner.Version;
import org.dispatchplanner.input.InputException;
import org.jspecify.annotations.Nullable;

/** One unattended run of a job. Whatever goes wrong is reported and left on disk, not thrown. */
public final class DailyRun {
  /**
   * How a run ended.
   *
   * @param ending that of the first day that failed, if any did
   * @param json the day's result or the range's summary; null when there is none
   */
  public record Outcome(Ending ending, @Nullable String json) {}

  private final Request request;
  private final Clock clock;
  private final RunLog log;
  private final String jobName;

  private DailyRun(Request request, Clock clock, RunLog log) {
    this.request = request;
    this.clock = clock;
    this.log = log;
    this.jobName = String.valueOf(request.job().getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** Results go to {@code out}, and warnings and errors to {@code err}. */
  public static Outcome run(Request request, Clock clock, PrintWriter out, PrintWriter err) {
    try (RunLog log = new RunLog(out, err, clock)) {
      Outcome outcome = new DailyRun(request, clock, log).run();
      log.note("ended: " + outcome.ending().name().toLowerCase(Locale.ROOT).replace('_', ' '));
      return outcome;
    }
  }

  private Outcome run() {
    FailureNote besideJob = new FailureNote(JobReader.folderOf(request.job()), jobName);
    FailureNote note = besideJob;
    try {
      JobReader reader = new JobReader(request);
      ReportsFolder reports = reader.reports();
      Files.createDirectories(reports.root());
      note = new FailureNote(reports.root(), jobName);
      log.openIn(reports.logs());
      log.note("Dispatch Planner " + Version.number() + ": " + request.command());
      Outcome outcome = runLocked(reader.job());
      note.clear();
      besideJob.clear();
      return outcome;
    } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
      Failure failure = log.explain(thrown);
      failure.reasons().forEach(log::error);
      if (Files.isRegularFile(request.job()) && !note.leave(failure, log)) {
        besideJob.leave(failure, log);
      }
      return new Outcome(failure.ending(), null);
    }
  }

  private Outcome runLocked(Job job) throws IOException {
    LocalDate first =
        request.date() != null
            ? request.date()
            : LocalDate.now(clock.withZone(job.zone())).plusDays(1);
    LocalDate last = Objects.requireNonNullElse(request.through(), first);
    if (last.isBefore(first)) {
      throw new InputException(
          "--through",
          last
              + " is before the first day, "
              + first
              + "; give a later date, or an earlier --date");
    }
    try (FolderLock unused =
        FolderLock.acquire(job.reports().root(), job.patience(), request.interrupted(), log)) {
      DayRunner runner = new DayRunner(job, request, log);
      if (request.through() != null) {
        return runRange(runner, new RangeSummary(job, first, last));
      }
      DayOutcome day = runner.run(first);
      runner.warnOfStaleDays(first, last);
      return new Outcome(
          day.ending(),
          day.stored() == null
              ? null
              : Files.readString(job.reports().day(first).resolve(ReportsFolder.RESULT)));
    }
  }

  private Outcome runRange(DayRunner runner, RangeSummary summary) throws IOException {
    Ending ending = Ending.PLANNED;
    LocalDate date = summary.first();
    for (; !date.isAfter(summary.last()) && goesOnAfter(ending); date = date.plusDays(1)) {
      DayOutcome day = runner.run(date);
      summary.add(day);
      ending = ending == Ending.PLANNED ? day.ending() : ending;
    }
    runner.warnOfStaleDays(summary.first(), date.minusDays(1));
    if (!date.isAfter(summary.last())) {
      log.warn("the range stops before " + date + "; the same command resumes it");
      ending = request.interrupted().getAsBoolean() ? Ending.INTERRUPTED : ending;
    }
    summary.lines().forEach(log::result);
    log.result("Summary: " + summary.save());
    return new Outcome(ending, summary.json().text());
  }

  private boolean goesOnAfter(Ending soFar) {
    return !request.interrupted().getAsBoolean()
        && (soFar == Ending.PLANNED || request.keepGoing());
  }
}
