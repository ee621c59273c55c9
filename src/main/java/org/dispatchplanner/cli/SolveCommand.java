package org.dispatchplanner.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.report.ConsoleSummary;
import org.dispatchplanner.report.DispatchReport;
import org.dispatchplanner.report.ExitCode;
import org.dispatchplanner.report.ResultJson;
import org.dispatchplanner.report.excel.Book;
import org.dispatchplanner.report.progress.SolveProgress;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.planner.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = "Finds the least-cost schedule, checks it, and writes a report.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispatch solve fleet.xlsx --demand load.csv",
      "  dispatch solve systems/forty-unit.yaml --solver emga --seed 7",
      "  dispatch solve fleet.yaml --no-report --json -"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SystemOptions input;
  @Mixin private OutputOptions output;
  @Mixin private RunOptions run;
  @Mixin private TuningOptions tuning;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 29,
      converter = SolverName.class,
      completionCandidates = SolverName.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: exact.")
  private String solver = SolveOptions.DEFAULT.solver();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    SolveOptions options = run.toSolveOptions().withSolver(solver).withTuning(tuning.toTuning());
    // Loading POI takes longer than reading and solving a small case, so it starts first where it
    // can.
    if (input.isOneTextFile() && output.allowsReport()) {
      Book.prepare();
    }
    LoadedSystem source = input.load();
    Outputs outputs = output.resolve(source.files().get(0).stem(), source.files());
    Failures.warn(source.warnings(), err);
    Solution found = solve(source.system(), options, err);
    Failures.warn(found.warnings(), err);
    Solution solution = found.withWarnings(source.warnings());
    boolean written =
        outputs.deliver(
            spec.commandLine().getOut(),
            err,
            out -> ConsoleSummary.print(solution, out),
            () -> ResultJson.of(solution),
            () -> DispatchReport.of(solution, source, TypedCommand.of(spec)));
    Failures.explainOutcome(solution, err);
    return written ? ExitCode.of(solution).number : ExitCode.FAULT.number;
  }

  /** Shows progress, and stops early on Ctrl-C. */
  static Solution solve(PowerSystem system, SolveOptions options, PrintWriter err) {
    try (SolveProgress progress = new SolveProgress(err, Interruption.heed())) {
      return Planner.solve(system, options, progress);
    }
  }
}
