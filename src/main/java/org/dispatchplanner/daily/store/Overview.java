package org.dispatchplanner.daily.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dispatchplanner.input.InputFile;
import org.jspecify.annotations.Nullable;

/** Every day of a reports folder as it stands. It takes no lock and writes nothing. */
public final class Overview {
  private static final Pattern NOTE = Pattern.compile("FAILED-(.+)\\.txt");

  private final ReportsFolder reports;

  /** A year of results takes seconds to read, so each is read again only when it has changed. */
  private final Map<Version, Optional<StoredDay>> results = new ConcurrentHashMap<>();

  private record Version(LocalDate date, FileTime written, long bytes) {}

  /**
   * One day. A failed run leaves any earlier plan of the day in place, so it may have both.
   *
   * @param status empty without a result
   * @param hasFiles false for a day that was cleared away, which only the history remembers
   * @param failure why its last run failed; empty if it did not
   * @param staleness why it is stale, and the remedy; empty if it is not
   */
  public record Day(
      LocalDate date,
      String status,
      int revision,
      @Nullable Double totalCost,
      @Nullable Double lowerBound,
      @Nullable Double energyMwh,
      String currency,
      boolean hasFiles,
      String failure,
      String staleness) {}

  public Overview(ReportsFolder reports) {
    this.reports = reports;
  }

  /** In order of date. */
  public List<Day> days() throws IOException {
    Map<LocalDate, Map<String, String>> rows = lastRows();
    Set<LocalDate> dates = new TreeSet<>(rows.keySet());
    dates.addAll(reports.dates());
    Folders.namesIn(reports.root()).stream()
        .map(NOTE::matcher)
        .filter(Matcher::matches)
        .forEach(note -> ReportsFolder.dateOf(note.group(1)).ifPresent(dates::add));
    List<Day> days = new ArrayList<>();
    for (LocalDate date : dates) {
      days.add(day(date, rows.getOrDefault(date, Map.of())));
    }
    return days;
  }

  private Day day(LocalDate date, Map<String, String> row) throws IOException {
    String failure = new FailureNote(reports.root(), date.toString()).text();
    String staleness =
        reports.isStale(date)
            ? InputFile.read(reports.day(date).resolve(ReportsFolder.STALE))
                .text()
                .content()
                .strip()
            : "";
    StoredDay stored = stored(date).orElse(null);
    if (stored != null) {
      StoredDay.Answer answer = stored.answer();
      return new Day(
          date,
          answer.status().id(),
          stored.revision(),
          answer.totalCost(),
          answer.lowerBound(),
          stored.load().energyMwh(),
          answer.currency(),
          true,
          failure.isEmpty() ? String.join("\n", stored.problems()) : failure,
          staleness);
    }
    if (Files.exists(reports.day(date)) && failure.isEmpty()) {
      failure = "Its result is missing or damaged; plan the day again.";
    }
    return new Day(
        date,
        row.getOrDefault("status", ""),
        Integer.parseInt(row.getOrDefault("revision", "0")),
        number(row, "total_cost"),
        number(row, "lower_bound"),
        number(row, "energy_mwh"),
        "",
        false,
        failure,
        staleness);
  }

  private Optional<StoredDay> stored(LocalDate date) throws IOException {
    Path file = reports.day(date).resolve(ReportsFolder.RESULT);
    return Files.isRegularFile(file)
        ? results.computeIfAbsent(
            new Version(date, Files.getLastModifiedTime(file), Files.size(file)),
            version -> reports.current(date))
        : Optional.empty();
  }

  /** By date, the history's row of the last revision. */
  private Map<LocalDate, Map<String, String>> lastRows() throws IOException {
    Optional<SavedHistory> saved =
        Files.isRegularFile(reports.history())
            ? SavedHistory.read(
                InputFile.of(reports.history(), Files.readAllBytes(reports.history())),
                date -> Files.exists(reports.day(date)))
            : Optional.empty();
    return saved.stream()
        .flatMap(history -> history.rows().stream())
        .collect(
            Collectors.toMap(
                row -> LocalDate.parse(row.get("date")),
                Function.identity(),
                BinaryOperator.maxBy(
                    Comparator.comparingInt(row -> Integer.parseInt(row.get("revision"))))));
  }

  private static @Nullable Double number(Map<String, String> row, String column) {
    try {
      return Double.valueOf(row.getOrDefault(column, ""));
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
