package org.dispatchplanner.input.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.draft.ResourceDraft;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.Header;
import org.dispatchplanner.input.table.Keywords;
import org.dispatchplanner.input.table.Measure;
import org.jspecify.annotations.Nullable;

/**
 * A table with a header, and a row for each bus, line or load. It keeps track of the columns that
 * were read.
 */
final class NetworkTable {
  final Grid area;

  private final List<Series> columns;
  private final int rowCount;
  private final Map<Series, String> uses = new HashMap<>();
  private final ColumnMap map;
  private final ReadingLog log;

  private NetworkTable(Grid area, ColumnMap map, ReadingLog log) {
    this.area = area;
    this.map = map;
    this.log = log;
    boolean hasUnits =
        area.height() > 2
            && area.filled(1).stream().allMatch(cell -> cell.isMissing() || isUnit(cell))
            && area.filled(1).stream().anyMatch(NetworkTable::isUnit);
    Grid rows =
        area.rowsWhere(
            row ->
                row == 0
                    || !((hasUnits && row == 1) || Keywords.isTotal(area.cell(row, 0).text())));
    rowCount = rows.height() - 1;
    columns =
        IntStream.range(0, rows.width())
            .filter(k -> !map.ignores(rows.cell(0, k).text()))
            .mapToObj(
                k ->
                    new Series(
                        header(rows.cell(0, k), hasUnits ? area.cell(1, k) : null),
                        rows.cell(0, k),
                        rows.column(k).subList(1, rows.height())))
            .filter(column -> !map.ignores(column.name()))
            .toList();
  }

  private static boolean isUnit(Cell cell) {
    return cell.isText()
        && (Header.of(cell.text()).isUnitOnly()
            || cell.text().matches("(?i)[(\\[].*[)\\]]|k?[va]|(ohms?|Ω)(/km)?|km|units?"));
  }

  /** With the unit that stands under it. */
  private Header header(Cell name, @Nullable Cell unit) {
    Header own = map.header(name.text());
    if (unit == null || unit.isMissing() || unit.text().matches("(?i)units?")) {
      return own;
    }
    Header whole =
        map.header(name.text() + " (" + unit.text().replaceAll("^[(\\[]|[)\\]]$", "") + ")");
    return map.maps(name.text())
        ? new Header(whole.text(), own.words(), whole.remarks(), whole.measure())
        : whole;
  }

  /**
   * Each stretch of a sheet between blank rows and columns, from the first of its rows that could
   * be a header.
   */
  static List<NetworkTable> in(
      Grid sheet, Predicate<NetworkTable> wanted, ColumnMap map, ReadingLog log) {
    List<NetworkTable> found = new ArrayList<>();
    for (Grid band : bands(sheet, true)) {
      for (Grid turned : bands(band.transposed(), false)) {
        Grid block = turned.transposed();
        IntStream.range(0, Math.min(4, block.height() - 1))
            .filter(row -> block.filled(row).stream().noneMatch(Cell::isFigure))
            .mapToObj(row -> new NetworkTable(block.rows(row, block.height()).compact(), map, log))
            .filter(wanted)
            .findFirst()
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** A blank row may lie within a table, between rows of figures that are alike. */
  private static List<Grid> bands(Grid sheet, boolean mayBridge) {
    List<Grid> bands = new ArrayList<>();
    int from = 0;
    for (int row = 0; row <= sheet.height(); row++) {
      if (row == sheet.height()
          || (sheet.isBlankRow(row) && !(mayBridge && row > from && isBridged(sheet, row)))) {
        if (row > from) {
          bands.add(sheet.rows(from, row));
        }
        from = row + 1;
      }
    }
    return bands;
  }

  private static boolean isBridged(Grid sheet, int blank) {
    List<Cell> above = sheet.filled(blank - 1);
    List<Cell> below = blank + 1 < sheet.height() ? sheet.filled(blank + 1) : List.of();
    return above.size() == below.size()
        && below.stream().anyMatch(Cell::isFigure)
        && above.get(0).column() == below.get(0).column();
  }

  int rowCount() {
    return rowCount;
  }

  boolean isCalled(String pattern) {
    return map.header(area.name()).phrase().matches(pattern);
  }

  Optional<Series> headed(String pattern) {
    return columns.stream().filter(column -> column.header().phrase().matches(pattern)).findFirst();
  }

  /** A first column with no header, as a data frame's index is written. */
  Optional<Series> index() {
    return columns.stream().limit(1).filter(column -> column.name().isEmpty()).findFirst();
  }

  boolean has(NetworkColumn kind) {
    return !matching(kind).isEmpty();
  }

  /** A header may be a bare unit, such as kV. */
  private static boolean isHeadedBy(Series column, Pattern pattern) {
    return pattern.matcher(column.header().phrase()).matches()
        || pattern.matcher(column.name().toLowerCase(Locale.ROOT)).matches();
  }

  /** Under Load may stand the loads' names, or their reactive power. */
  static boolean mayBeRealPower(Series column) {
    return !column.name().matches("(?i).*var.*")
        && !column.header().mentions(Set.of("q", "reactive", "id"))
        && !(column.name().equalsIgnoreCase("load")
            && column.cells().size() > 2
            && column.isCounter())
        && (column.hasFigures()
            || column.cells().stream()
                .allMatch(
                    cell ->
                        cell.isMissing() || cell.text().equalsIgnoreCase(ResourceDraft.BY_PERIOD)));
  }

  private List<Series> matching(NetworkColumn kind) {
    return kind.patterns.stream()
        .map(
            pattern ->
                columns.stream()
                    .filter(
                        column ->
                            !uses.containsKey(column)
                                && isHeadedBy(column, pattern)
                                && (kind != NetworkColumn.DEMAND || mayBeRealPower(column)))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Null where there is none. Two that are equally likely are a problem. */
  @Nullable Series take(NetworkColumn kind) {
    List<Series> found = matching(kind);
    String meaning = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    if (found.size() > 1 && found.stream().allMatch(Series::hasFigures)) {
      log.problem(
          found.get(1).label().place(),
          "both %s and %s could be the %s; map one to ignore with --columns",
          Problems.quote(found.get(0).name()),
          Problems.quote(found.get(1).name()),
          meaning);
    }
    return found.isEmpty() ? null : use(found.get(0), meaning);
  }

  Series use(Series column, String meaning) {
    uses.put(column, meaning);
    return column;
  }

  /** Logs each column. One that was not read stops the run if it may matter. */
  void account(String noun, Predicate<Series> mayMatter) {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    for (Series column : columns) {
      String use = uses.get(column);
      if (use != null) {
        log.column(column.label().place(), column.name(), "the " + noun + "'s " + use);
      } else if (column.cells().stream().anyMatch(cell -> cell.isFigure() && cell.number() != 0)
          && mayMatter.test(column)) {
        log.problem(
            column.label().place(),
            "%s seems to matter to a %s, but was not understood",
            Problems.quote(column.name()),
            noun);
        choices.put(
            column.name(),
            Stream.concat(
                    Stream.of(ColumnMap.OPEN, ColumnMap.IGNORE),
                    noun.equals("line")
                        ? Stream.of("reactance", "limit_mw")
                        : Stream.of("demand_mw"))
                .toList());
      } else {
        log.ignored(column.label().place(), column.name(), "not needed for a DC power flow");
      }
    }
    if (!choices.isEmpty()) {
      log.problem("", map.advice(choices));
    }
  }

  /** A cell's number, or a default where there is no such column or the cell is blank. */
  double number(@Nullable Series column, int row, double whenBlank) {
    return column == null || column.cells().get(row).isMissing()
        ? whenBlank
        : column.cells().get(row).number(column.name(), log.problems());
  }

  /** In MW, from the unit of the cell or of its header. */
  double megawatts(Series column, int row, double baseMva) {
    Cell cell = column.cells().get(row);
    Measure measure = cell.measure().orElse(column.header().measure());
    if (measure.isMoney()
        || measure.time() != 0
        || measure.is(Measure.Trait.UNCLEAR)
        || measure.is(Measure.Trait.PERCENT)
        || cell.isPercent()
        || column.header().mentions(Set.of("ka", "amps", "amp"))
        || column.header().remarks().contains("a")) {
      column
          .label()
          .reject("the header", "give these figures in MW, MVA or per unit", log.problems());
    }
    return Measure.times(
        measure.apply(cell.number(column.name(), log.problems())),
        measure.is(Measure.Trait.PER_UNIT) ? baseMva : 1);
  }

  boolean isInService(@Nullable Series status, int row) {
    String text = status == null ? "" : status.cells().get(row).text();
    boolean out = Keywords.isOff(text) || text.equalsIgnoreCase("open");
    if (status != null && !out && !Keywords.isOn(text) && !text.matches("(?i)|closed")) {
      status.cells().get(row).reject(status.name(), "give yes or no", log.problems());
    }
    return !out;
  }
}
