package org.dispatchplanner.cli;

import java.io.PrintWriter;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.model.InvalidSystemException;
import org.dispatchplanner.solve.UnsuitableOptionsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code dispatch} command. */
@Command(
    name = "dispatch",
    mixinStandardHelpOptions = true,
    description = "Finds the cheapest output for every generator, and checks the answer.",
    subcommands = {
      SolveCommand.class,
      CompareCommand.class,
      CheckCommand.class,
      TemplateCommand.class,
      ConvertCommand.class,
      DailyCommand.class,
      BenchCommand.class,
      ForecastCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    CommandLine command = new CommandLine(new Main());
    System.exit(run(command.getOut(), command.getErr(), args));
  }

  /** Runs a command, and returns its exit code. Commands write through their spec's writers. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int code =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
            .execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static int explain(Exception failure, PrintWriter err) {
    if (failure instanceof InputException
        || failure instanceof InvalidSystemException
        || failure instanceof UnsuitableOptionsException) {
      err.println("error: " + failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    failure.printStackTrace(err);
    return ExitCode.FAULT;
  }
}
