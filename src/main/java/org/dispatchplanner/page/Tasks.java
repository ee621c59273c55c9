package org.dispatchplanner.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dispatchplanner.compare.Comparison;
import org.dispatchplanner.compare.ComparisonJson;
import org.dispatchplanner.compare.ComparisonReport;
import org.dispatchplanner.compare.Contest;
import org.dispatchplanner.input.InputFile;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.input.write.YamlSystemWriter;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.report.DifferenceReport;
import org.dispatchplanner.report.DispatchReport;
import org.dispatchplanner.report.ResultJson;
import org.dispatchplanner.report.SystemReport;
import org.dispatchplanner.report.Wording;
import org.dispatchplanner.report.excel.Book;
import org.dispatchplanner.report.text.CommandText;
import org.dispatchplanner.report.text.Json;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.planner.Planner;

/** The work of each kind of run: what the command of the same name does, kept for the page. */
final class Tasks {
  private static final String REPORT = "report";
  private static final String CHANGED_SYSTEM = "what-if.yaml";

  private Tasks() {}

  static Outcome check(Inputs inputs) {
    LoadedSystem source = inputs.read(inputs.newLog());
    String command = command("check", inputs.arguments(), List.of());
    return new Outcome(command).showing(REPORT, () -> SystemReport.workbook(source, command));
  }

  static Outcome solve(Inputs inputs, Settings settings, Run run) {
    return solve(
        inputs.read(inputs.newLog()),
        command("solve", inputs.arguments(), settings.arguments()),
        settings,
        run);
  }

  private static Outcome solve(LoadedSystem source, String command, Settings settings, Run run) {
    PowerSystem system = source.system();
    Solution solution =
        Planner.solve(system, settings.options(), run).withWarnings(source.warnings());
    run.keep(solution);
    Set<String> fuels = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    system.units().stream()
        .map(unit -> unit.fuelType().strip())
        .filter(fuel -> !fuel.isEmpty())
        .forEach(fuels::add);
    return reported(
            source,
            "",
            command,
            () -> DispatchReport.of(solution, source, command),
            () -> ResultJson.of(solution))
        .stating("units", system.units().stream().map(Unit::name).toList())
        .stating("fuels", List.copyOf(fuels))
        .stating("cutShort", Wording.cutShort(solution));
  }

  /** The changed system is written out and read back, so the command repeats exactly this run. */
  static Outcome whatIf(Solution first, WhatIf change, Settings settings, Run run) {
    InputFile file =
        InputFile.of(
            Path.of(CHANGED_SYSTEM),
            YamlSystemWriter.text(change.appliedTo(first.system()))
                .getBytes(StandardCharsets.UTF_8));
    return solve(
            SystemReader.read(file),
            command("solve", List.of(CHANGED_SYSTEM), settings.arguments()),
            settings,
            run)
        .showing("difference", () -> DifferenceReport.of(first, run.solution(), change.inWords()));
  }

  static Outcome compare(
      Inputs inputs, Settings settings, List<String> solvers, int seeds, Run run) {
    LoadedSystem source = inputs.read(inputs.newLog());
    Settings shared = new Settings("", settings.gapPercent(), settings.timeLimitSeconds());
    String command =
        command(
            "compare",
            inputs.arguments(),
            Stream.concat(
                    Stream.of(
                        "--solvers", String.join(",", solvers), "--runs", Integer.toString(seeds)),
                    shared.arguments().stream())
                .toList());
    Contest contest = new Contest(source.system(), shared.options(), solvers, seeds);
    run.expectSteps(contest.runCount());
    Comparison comparison =
        contest.run(run::step, run::isInterrupted).withWarnings(source.warnings());
    return reported(
            source,
            "-comparison",
            command,
            () -> ComparisonReport.of(comparison, source, shared.options(), command),
            () -> ComparisonJson.of(comparison))
        .stating(
            "cutShort",
            comparison.interrupted()
                ? "This comparison was stopped; it shows the runs that had finished."
                : null);
  }

  private static Outcome reported(
      LoadedSystem source,
      String suffix,
      String command,
      Supplier<Book> report,
      Supplier<Json> json) {
    String stem = source.files().get(0).stem() + suffix;
    Outcome outcome = new Outcome(command).showing(REPORT, report);
    // Their names differ from those of the inputs, which may be a workbook or JSON themselves.
    outcome.offering("workbook", stem + "-report.xlsx", () -> outcome.book(REPORT).bytes());
    outcome.offering(
        "json", stem + "-result.json", () -> json.get().text().getBytes(StandardCharsets.UTF_8));
    source
        .files()
        .forEach(
            file ->
                outcome.offering(
                    "input", file.path().toString(), () -> file.open().readAllBytes()));
    return outcome;
  }

  private static String command(String name, List<String> inputs, List<String> options) {
    return CommandText.of(Stream.of(List.of(name), inputs, options).flatMap(List::stream).toList());
  }
}
