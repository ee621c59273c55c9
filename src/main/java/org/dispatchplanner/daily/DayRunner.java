package org.dispatchplanner.daily;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dispatchplanner.daily.inputs.DayReader;
import org.dispatchplanner.daily.inputs.Sources;
import org.dispatchplanner.daily.job.Job;
import org.dispatchplanner.daily.job.Request;
import org.dispatchplanner.daily.output.DayOutcome;
import org.dispatchplanner.daily.output.DayReport;
import org.dispatchplanner.daily.output.Revision;
import org.dispatchplanner.daily.plan.DayCase;
import org.dispatchplanner.daily.plan.DayPlan;
import org.dispatchplanner.daily.plan.DayPlanner;
import org.dispatchplanner.daily.plan.Fingerprint;
import org.dispatchplanner.daily.store.FailureNote;
import org.dispatchplanner.daily.store.FolderLock;
import org.dispatchplanner.daily.store.History;
import org.dispatchplanner.daily.store.Publisher;
import org.dispatchplanner.daily.store.ReportsFolder;
import org.dispatchplanner.daily.store.RunLog;
import org.dispatchplanner.daily.store.StaleFlags;
import org.dispatchplanner.daily.store.StoredDay;
import org.dispatchplanner.files.WholeFile;
import org.dispatchplanner.input.write.YamlSystemWriter;
import org.dispatchplanner.report.ExitCode;
import org.dispatchplanner.report.Failure;
import org.dispatchplanner.report.progress.SolveProgress;
import org.dispatchplanner.report.text.Numbers;

/** Brings one day after another up to date, in a reports folder whose lock the caller holds. */
final class DayRunner {
  private final Job job;
  private final ReportsFolder reports;
  private final Request request;
  private final FolderLock lock;
  private final RunLog log;
  private final Publisher publisher;
  private final StaleFlags staleFlags;
  private final History history;
  private final Sources sources = new Sources();
  private final Set<String> shownSystemWarnings = new HashSet<>();

  DayRunner(Job job, Request request, FolderLock lock, RunLog log) throws IOException {
    this.lock = lock;
    this.job = job;
    this.reports = job.reports();
    this.request = request;
    this.log = log;
    this.publisher = new Publisher(reports);
    this.staleFlags = new StaleFlags(reports);
    publisher.recover();
    this.history = History.open(reports, log);
  }

  /** Never throws for a day that fails: the failure is logged, left in a note, and returned. */
  DayOutcome run(LocalDate date) {
    FailureNote note = new FailureNote(reports.root(), date.toString());
    DayOutcome outcome;
    try {
      outcome = bringUpToDate(date);
      if (outcome.failure() == null) {
        note.clear();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
      outcome = new DayOutcome(date, null, log.explain(thrown));
    }
    Failure failure = outcome.failure();
    if (failure != null) {
      failure.reasons().stream()
          .flatMap(String::lines)
          .forEach(reason -> log.error(date + ": " + reason));
      if (!note.leave(failure, log) && lock.giveUpRoom()) {
        note.leave(failure, log);
      }
    }
    return outcome;
  }

  private DayOutcome bringUpToDate(LocalDate date) throws IOException {
    // Rows that a kill left out come back even when this day goes on to fail.
    history.save();
    DayCase day = DayReader.read(job, sources, date);
    day.source().files().forEach(file -> log.note(date + ": read " + file.path()));
    String fingerprint = Fingerprint.of(day, job);
    StoredDay stored = reports.current(date).orElse(null);
    boolean unchanged =
        stored != null
            && stored.fingerprint().equals(fingerprint)
            && !stored.isUnfinished()
            && reports.hasEveryFile(date);
    if (stored == null || !unchanged) {
      DayPlan plan = plan(day);
      if (plan.solution().plan() == null && request.interrupted().getAsBoolean()) {
        return new DayOutcome(
            date,
            null,
            new Failure(ExitCode.INTERRUPTED, "interrupted before there was a schedule"));
      }
      int number = 1 + Math.max(publisher.lastRevision(date), history.lastRevision(date));
      stored = publish(new Revision(day, plan, number, log.now(), fingerprint));
    } else if (!staleFlags.isInherited(date, day.followsOn())) {
      staleFlags.clear(date);
    }
    history.add(stored);
    history.save();
    Stream.concat(day.source().warnings().stream(), stored.warnings().stream())
        .distinct()
        .forEach(warning -> warn(day, warning));
    announce(stored, unchanged);
    return DayOutcome.of(stored);
  }

  /** What recurs on every day of a range is shown once, or it would hide the days' own warnings. */
  private void warn(DayCase day, String warning) {
    if (!day.systemWarnings().contains(warning) || shownSystemWarnings.add(warning)) {
      log.warn(day.date() + ": " + warning);
    }
  }

  private DayPlan plan(DayCase day) {
    try (SolveProgress progress = new SolveProgress(log.err(), request.interrupted())) {
      return DayPlanner.plan(day, job, progress);
    }
  }

  private StoredDay publish(Revision revision) throws IOException {
    DayCase day = revision.day();
    List<LocalDate> dependants = staleFlags.unflaggedAfter(day.date());
    lock.setRoomAside();
    try {
      publisher.publish(
          day.date(),
          folder -> write(revision, folder),
          folder -> history.record(readBack(day.date())));
    } catch (IOException | RuntimeException e) {
      if (reports
          .current(day.date())
          .filter(stored -> stored.revision() == revision.number())
          .isEmpty()) {
        for (LocalDate dependant : dependants) {
          staleFlags.clear(dependant);
        }
      }
      throw e;
    }
    return readBack(day.date());
  }

  private void write(Revision revision, Path folder) throws IOException {
    DayCase day = revision.day();
    WholeFile.write(folder.resolve(ReportsFolder.SYSTEM), YamlSystemWriter.text(day.system()));
    WholeFile.write(folder.resolve(ReportsFolder.RESULT), revision.json().text());
    DayReport.of(revision, request.command()).save(folder.resolve(ReportsFolder.REPORT));
    if (staleFlags.isInherited(day.date(), day.followsOn())) {
      staleFlags.inherit(day.date(), folder);
    }
    staleFlags.flagAfter(day.date());
  }

  private StoredDay readBack(LocalDate date) throws IOException {
    return reports
        .current(date)
        .orElseThrow(() -> new IOException("the result for " + date + " cannot be read back"));
  }

  private void announce(StoredDay day, boolean unchanged) {
    StoredDay.Answer answer = day.answer();

    String cost =
        answer.totalCost() == null
            ? ""
            : "  " + Numbers.money(answer.totalCost()) + " " + answer.currency();
    log.result(
        "%s  %s%s  revision %s%s  %s"
            .formatted(
                day.date(),
                answer.status().id(),
                cost,
                day.revision(),
                unchanged ? ", unchanged" : "",
                reports.day(day.date())));
  }

  /** Warns of the stale days among and straight after those that a run has handled. */
  void warnOfStaleDays(LocalDate first, LocalDate last) {
    LocalDate from =
        first.datesUntil(last.plusDays(2)).filter(reports::isStale).findFirst().orElse(null);
    if (from != null) {
      log.warn(staleFlags.describeAround(from));
    }
  }
}
