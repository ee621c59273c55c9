package org.dispatchplanner.input.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.input.table.Measure;

/** Decides which columns make up a total such as the demand, and refuses to guess among rivals. */
final class TotalColumns {
  private static final Set<String> WHOLE = Set.of("total", "sum", "system", "overall");
  private static final Set<String> REGIONS =
      Set.of(
          "region",
          "zone",
          "area",
          "bus",
          "node",
          "district",
          "feeder",
          "substation",
          "site",
          "north",
          "south",
          "east",
          "west",
          "central",
          "centre",
          "center",
          "coast",
          "northern",
          "southern",
          "eastern",
          "western",
          "residential",
          "commercial",
          "industrial");
  private static final Set<String> OTHER_THINGS =
      Set.of(
          "price",
          "cost",
          "temperature",
          "temp",
          "humidity",
          "wind",
          "solar",
          "pv",
          "generation",
          "frequency",
          "loss",
          "losses",
          "id",
          "flag",
          "dst",
          "weekday",
          "week",
          "holiday");

  private TotalColumns() {}

  static List<Series> choose(TimeTable table, Subject subject, ColumnMap map, ReadingLog log) {
    List<Series> columns = table.columns();
    List<Series> possible = columns.stream().filter(column -> couldBe(subject, column)).toList();
    List<Series> mapped =
        possible.stream()
            .filter(column -> map.maps(column.name()) && subject.names(column.header()))
            .toList();
    List<Series> chosen = mapped.isEmpty() ? unaided(possible, subject) : mapped;
    if (chosen.isEmpty()) {
      throw undecided(table, subject, possible.isEmpty() ? columns : possible);
    }
    refuseStrays(columns, chosen);
    if (chosen.size() > 1 && mapped.isEmpty()) {
      log.warn(
          chosen.get(0).label().place()
              + ": the "
              + subject.word()
              + " is the sum of the columns "
              + names(chosen));
    }
    List<Series> ignored =
        columns.stream()
            .filter(
                column ->
                    !chosen.contains(column)
                        && Subject.of(column.header()).orElse(subject) == subject
                        && !column.name().isEmpty())
            .toList();
    ignored.forEach(
        column ->
            log.ignored(
                column.label().place(), column.name(), "not part of the " + subject.word()));
    List<Series> figures = ignored.stream().filter(Series::hasFigures).toList();
    if (subject == Subject.DEMAND && !figures.isEmpty()) {
      log.warn(
          table.place()
              + ": the demand is "
              + names(chosen)
              + ", and takes no account of "
              + names(figures));
    }
    return chosen;
  }

  /** An unquoted decimal comma in a comma-separated file pushes digits past the last header. */
  private static void refuseStrays(List<Series> columns, List<Series> chosen) {
    Problems problems = new Problems();
    columns.stream()
        .filter(
            column ->
                column.name().isEmpty()
                    && !chosen.contains(column)
                    && !chosen.get(0).name().isEmpty())
        .flatMap(column -> column.cells().stream().filter(Cell::isNumber).limit(1))
        .forEach(
            cell ->
                cell.reject(
                    "a value under no header",
                    "give its column a header or remove it, and check this row for a stray comma",
                    problems));
    problems.throwIfAny();
  }

  private static boolean couldBe(Subject subject, Series column) {
    Header header = column.header();
    Optional<Subject> own = Subject.of(header);
    if (header.measure().isMoney() || header.measure().is(Measure.Trait.APPARENT)) {
      return false;
    }
    return own.isPresent()
        ? own.get() == subject
        : !header.mentions(OTHER_THINGS)
            && (column.hasFigures() || column.cells().stream().allMatch(Cell::isMissing));
  }

  private static List<Series> unaided(List<Series> possible, Subject subject) {
    List<Series> named =
        possible.stream().filter(column -> subject.names(column.header())).toList();
    List<Series> rivals =
        named.isEmpty()
            ? possible.stream()
                .filter(column -> column.hasFigures() || !column.name().isEmpty())
                .toList()
            : named;
    if (rivals.size() == 1) {
      return rivals;
    }
    List<Series> wholes =
        Stream.of(rivals, possible)
            .map(some -> some.stream().filter(column -> column.header().mentions(WHOLE)).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (!wholes.isEmpty()) {
      return wholes.size() == 1 ? wholes : List.of();
    }
    if (rivals.stream().allMatch(TotalColumns::isRegion)) {
      return rivals;
    }
    List<Series> inMw =
        rivals.stream().filter(column -> column.header().measure().power() == 1).toList();
    return named.isEmpty() && inMw.size() == 1
        ? inMw
        : rivals.stream().filter(column -> isSumOfTheRest(column, rivals)).limit(1).toList();
  }

  /** Named as a place, or by nothing but a number or a letter. */
  private static boolean isRegion(Series column) {
    Header header = column.header();
    List<String> own =
        header.allWords().stream().filter(word -> Subject.of(Header.of(word)).isEmpty()).toList();
    return header.mentions(REGIONS)
        || (!own.isEmpty() && own.stream().allMatch(word -> word.matches("\\d{1,3}|[a-z]")));
  }

  private static boolean isSumOfTheRest(Series column, List<Series> all) {
    return all.size() > 2
        && IntStream.range(0, column.cells().size())
            .allMatch(
                row -> {
                  double own = column.cells().get(row).number();
                  double rest =
                      all.stream().mapToDouble(other -> other.cells().get(row).number()).sum()
                          - own;
                  return Math.abs(own - rest) <= 1e-3 * Math.abs(own);
                });
  }

  private static InputException undecided(TimeTable table, Subject subject, List<Series> columns) {
    Map<String, String> meanings = new LinkedHashMap<>();
    columns.forEach(
        column ->
            meanings.put(column.name(), meanings.isEmpty() ? subject.word() : ColumnMap.IGNORE));
    String remedy =
        meanings.containsKey("")
            ? "give every column a header"
            : "keep one, or edit these lines and pass them as a file with --columns; all columns marked "
                + subject.word()
                + " are added up\n"
                + ColumnMap.draft(meanings);
    return new InputException(
        table.place(),
        "it is not clear which of the columns "
            + names(columns)
            + " hold the "
            + subject.word()
            + "; "
            + remedy);
  }

  private static String names(List<Series> columns) {
    return columns.stream()
            .limit(12)
            .map(column -> Problems.quote(column.name()))
            .collect(Collectors.joining(", "))
        + (columns.size() > 12 ? " and more" : "");
  }
}
