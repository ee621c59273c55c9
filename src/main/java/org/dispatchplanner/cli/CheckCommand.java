package org.dispatchplanner.cli;

import java.util.concurrent.Callable;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.report.SystemSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Shows a system as it was understood.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SystemOptions input;

  @Override
  public Integer call() {
    LoadedSystem source = input.load();
    Failures.warn(source.warnings(), spec.commandLine().getErr());
    SystemSummary.print(source, spec.commandLine().getOut());
    return ExitCode.OK;
  }
}
