package org.dispatchplanner.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.input.ColumnReading;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.Problem;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.Grid;
import org.dispatchplanner.input.table.TableFile;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.SystemReport;
import org.dispatchplanner.report.Wording;
import org.dispatchplanner.report.text.Json;

/**
 * How a tab's files were read, whether or not they could be: for showing on the user's own tables.
 */
final class ReadingView {
  /** The options that the page asks for in its own way, when a message names one. */
  private static final List<String> ASKED =
      List.of("--cost-order", "--time-zone", "--demand", "--reserve");

  private final Inputs inputs;
  private final ReadingLog log;
  private final List<Problem> problems = new ArrayList<>();

  /** By the key of each header that a message offers meanings for. */
  private final Map<String, List<String>> offered = new LinkedHashMap<>();

  private ReadingView(Inputs inputs) {
    this.inputs = inputs;
    this.log = inputs.newLog();
  }

  /** Each sheet shows this many rows from its top, and those that something is said of. */
  static Json of(Inputs inputs, int rows) {
    return new ReadingView(inputs).json(rows);
  }

  private Json json(int rows) {
    LoadedSystem source = null;
    try {
      source = inputs.read(log);
    } catch (InputException refusal) {
      refusal.problems().forEach(this::addWithoutAdvice);
    }
    List<Meanings.Choice> ofUnits = limitedUnits().stream().map(Meanings::availabilityOf).toList();
    List<SheetView> sheets =
        sheets(Stream.concat(Meanings.ALL.stream(), ofUnits.stream()).toList());
    return new Json()
        .put("meanings", ofUnits.stream().map(Meanings.Choice::json).toList())
        .put("system", source == null || !problems.isEmpty() ? null : system(source.system()))
        .put("problems", problems.stream().map(problem -> problem(problem, sheets)).toList())
        .put("warnings", source == null ? List.of() : SystemReport.warnings(source))
        .put("sheets", sheets.stream().map(sheet -> sheet.json(rows)).toList());
  }

  /** The page has choices where the command line has a mapping to paste. */
  private void addWithoutAdvice(Problem problem) {
    String message = problem.message();
    for (Map.Entry<String, Map<String, List<String>>> advice : log.advice().entrySet()) {
      if (message.endsWith(advice.getKey())) {
        message = message.substring(0, message.length() - advice.getKey().length());
        message += message.isEmpty() ? "" : "choose above the columns";
        advice.getValue().forEach((header, choices) -> offered.put(ColumnMap.key(header), choices));
      }
    }
    if (!message.isEmpty()) {
      problems.add(
          new Problem(
              problem.place(),
              message.replaceFirst("(?s)add what is missing, .*", "choose above the columns")));
    }
  }

  /** The units that a table of availability may name; none where there is no such table. */
  private List<String> limitedUnits() {
    boolean hasTable =
        inputs.files().containsValue(Role.AVAILABILITY)
            || Stream.concat(
                    log.columns().stream().map(ColumnReading::meaning),
                    problems.stream().map(Problem::message))
                .anyMatch(
                    text ->
                        text.startsWith("available_mw of ")
                            || text.startsWith("no unit is called "));
    return hasTable ? log.unitNames() : List.of();
  }

  private List<SheetView> sheets(List<Meanings.Choice> meanings) {
    List<SheetView> sheets = new ArrayList<>();
    inputs
        .files()
        .forEach(
            (file, role) -> {
              List<Grid> grids =
                  TableFile.isTable(file)
                      ? new Problems().attempt(() -> TableFile.read(file.path(), inputs.newLog()))
                      : null;
              for (Grid grid : Objects.requireNonNullElse(grids, List.<Grid>of())) {
                HeaderCells headers = new HeaderCells(grid, log, inputs.map(), offered, meanings);
                problems.addAll(headers.unheededChoices());
                sheets.add(new SheetView(file, role, grid, headers, problems));
              }
            });
    return sheets;
  }

  private static Json problem(Problem problem, List<SheetView> sheets) {
    int sheet =
        IntStream.range(0, sheets.size())
            .filter(index -> sheets.get(index).holds(problem.place()))
            .findFirst()
            .orElse(-1);
    return new Json()
        .put("place", problem.place())
        .put("message", problem.message())
        .put("sheet", sheet < 0 ? null : sheet)
        .put("cell", sheet < 0 ? null : sheets.get(sheet).addressIn(problem.place()).orElse(null))
        .put(
            "asks",
            ASKED.stream()
                .filter(option -> problem.toString().contains(option))
                .findFirst()
                .orElse(null));
  }

  private static Json system(PowerSystem system) {
    return new Json()
        .put("name", system.name())
        .put("extent", Wording.extent(system))
        .put("commitment", system.commitment())
        .put("network", system.network() != null);
  }
}
