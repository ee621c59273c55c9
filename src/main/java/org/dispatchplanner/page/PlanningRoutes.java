package org.dispatchplanner.page;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dispatchplanner.compare.Comparison;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.Limits;
import org.dispatchplanner.input.table.ColumnMap;
import org.dispatchplanner.input.table.TableLayout;
import org.dispatchplanner.report.text.Json;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.planner.Solvers;
import org.jspecify.annotations.Nullable;

/** The requests of the page's six steps. */
final class PlanningRoutes {
  private static final int MOST_ROWS = 2000;

  /** The rest of the memory is for reading and solving. */
  private final Uploads uploads = new Uploads(Runtime.getRuntime().maxMemory() / 4);

  private final @Nullable InputFile first;
  private final Runs runs;

  record SolveRequest(Choices choices, Settings settings) {}

  record CompareRequest(Choices choices, Settings settings, List<String> solvers, int runs) {}

  record WhatIfRequest(String firstRun, WhatIf change, Settings settings) {}

  /** A new tab starts with the first file, if there is one. */
  PlanningRoutes(@Nullable InputFile first, Runs runs) {
    this.first = first;
    this.runs = runs;
  }

  Map<String, Route> all() {
    Map<String, Route> routes = new HashMap<>(Outcome.routes(id -> runs.get(id).outcome()));
    routes.put("GET /api/start", call -> start());
    routes.put(
        "POST /api/file",
        call ->
            Reply.of(
                added(
                    Uploads.named(call.text("name"), call.bytes(Limits.FILE_BYTES, tooLarge())))));
    routes.put("POST /api/example", call -> Reply.of(added(Resources.example(call.text("name")))));
    routes.put(
        "POST /api/reading",
        call -> Reply.of(ReadingView.of(inputs(call), Math.min(MOST_ROWS, call.count("rows")))));
    routes.put(
        "POST /api/columns",
        call -> Reply.ofFile(inputs(call).map().text().getBytes(StandardCharsets.UTF_8)));
    routes.put("POST /api/check", this::check);
    routes.put("POST /api/solve", this::solve);
    routes.put("POST /api/what-if", this::whatIf);
    routes.put("POST /api/compare", this::compare);
    routes.put("GET /api/run", call -> Reply.of(runs.get(call.text("of")).state()));
    routes.put(
        "POST /api/stop",
        call -> {
          runs.get(call.text("of")).stop();
          return Reply.of(new Json());
        });
    return routes;
  }

  private static String tooLarge() {
    return "the file is larger than the limit of "
        + (Limits.FILE_BYTES >> 20)
        + " MB; keep only the data that the plan needs";
  }

  private Reply start() throws IOException {
    return Reply.of(
        new Json()
            .put("mode", "plan")
            .put(
                "first",
                first == null
                    ? null
                    : added(Uploads.named(first.path().toString(), first.open().readAllBytes())))
            .put("mostRows", MOST_ROWS)
            .put("mostBytes", Limits.FILE_BYTES)
            .put("tooLarge", tooLarge())
            .put("examples", Resources.examples())
            .put("meanings", Meanings.ALL.stream().map(Meanings.Choice::json).toList())
            .put("solvers", List.copyOf(Solvers.names()))
            .put("compared", Comparison.DEFAULT_SOLVERS));
  }

  private Json added(InputFile file) {
    Role role = Role.guess(file).orElse(null);
    Json json =
        new Json()
            .put("name", file.path().toString())
            .put("bytes", file.size())
            .put("role", role == null ? null : role.id());
    return role == Role.COLUMNS
        ? json.put("mapping", mapping(Inputs.mapIn(file)))
        : json.put("id", uploads.add(file));
  }

  private static Json mapping(ColumnMap map) {
    return new Json()
        .put("columns", members(map.meanings()))
        .put(
            "tables",
            map.tables().stream()
                .map(
                    table ->
                        new Json()
                            .put("file", table.file())
                            .put("sheet", table.sheet())
                            .put("from", TableLayout.label(table.from(), table.across()))
                            .put(
                                "to",
                                table.to() == TableLayout.TO_THE_END
                                    ? null
                                    : TableLayout.label(table.to(), table.across()))
                            .put(
                                table.across() ? "rows" : "columns",
                                members(table.labelledMeanings())))
                .toList());
  }

  private static Json members(Map<String, String> values) {
    Json json = new Json();
    values.forEach(json::put);
    return json;
  }

  private Inputs inputs(Call call) throws IOException {
    return new Inputs(call.body(Choices.class), uploads);
  }

  private Reply check(Call call) throws IOException {
    Inputs inputs = inputs(call);
    return started(run -> Tasks.check(inputs));
  }

  private Reply solve(Call call) throws IOException {
    SolveRequest request = call.body(SolveRequest.class);
    Inputs inputs = new Inputs(request.choices, uploads);
    return started(run -> Tasks.solve(inputs, request.settings, run));
  }

  private Reply whatIf(Call call) throws IOException {
    WhatIfRequest request = call.body(WhatIfRequest.class);
    Solution solved = runs.get(request.firstRun).solution();
    return started(run -> Tasks.whatIf(solved, request.change, request.settings, run));
  }

  private Reply compare(Call call) throws IOException {
    CompareRequest request = call.body(CompareRequest.class);
    Inputs inputs = new Inputs(request.choices, uploads);
    return started(
        run -> Tasks.compare(inputs, request.settings, request.solvers, request.runs, run));
  }

  private Reply started(Function<Run, Outcome> work) {
    return Reply.of(new Json().put("id", runs.start(work)));
  }
}
