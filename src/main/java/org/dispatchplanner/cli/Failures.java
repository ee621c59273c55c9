package org.dispatchplanner.cli;

import java.io.PrintWriter;
import java.util.List;
import org.dispatchplanner.input.Spelling;
import org.dispatchplanner.report.ExitCode;
import org.dispatchplanner.report.Failure;
import org.dispatchplanner.report.Wording;
import org.dispatchplanner.report.text.Text;
import org.dispatchplanner.solve.Solution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. */
final class Failures {
  private static final String DEBUG_VARIABLE = "DISPATCH_DEBUG";

  private Failures() {}

  static int explainUsage(ParameterException failure, PrintWriter err) {
    error(inPlainWords(String.valueOf(failure.getMessage())), err);
    CommandLine command = failure.getCommandLine();
    // Picocli goes by pairs of letters, and so takes slove for serve.
    List<String> unmatched =
        failure instanceof UnmatchedArgumentException unknown ? unknown.getUnmatched() : List.of();
    unmatched.stream()
        .limit(1)
        .flatMap(word -> Spelling.nearest(word, command.getSubcommands().keySet()).stream())
        .findFirst()
        .ifPresentOrElse(
            name -> err.println("Did you mean: dispatch " + name + "?"),
            () -> UnmatchedArgumentException.printSuggestions(failure, err));
    err.println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for the options.");
    return ExitCode.BAD_INPUT.number;
  }

  /** Picocli names Java's types. */
  private static String inPlainWords(String message) {
    return message
        .replaceFirst("is not an? (int|long)$", "is not a whole number")
        .replaceFirst("is not a double$", "is not a number such as 0.5");
  }

  static int explain(Throwable failure, PrintWriter err) {
    Failure explained =
        Failure.of(
            failure, "set " + DEBUG_VARIABLE + "=1 and run it again for the details to report");
    explained.reasons().forEach(reason -> error(reason, err));
    if (explained.ending() == ExitCode.FAULT && System.getenv(DEBUG_VARIABLE) != null) {
      failure.printStackTrace(err);
    }
    return explained.ending().number;
  }

  /** Says on standard error why there is no schedule. */
  static void explainOutcome(Solution solution, PrintWriter err) {

    if (solution.plan() == null) {
      String cause =
          solution.causes().isEmpty() ? "" : " " + Wording.cause(solution.causes().get(0));
      error(Wording.status(solution) + cause, err);
    }
  }

  static void error(@Nullable String message, PrintWriter err) {
    print("error: " + message, err);
  }

  static void warn(List<String> warnings, PrintWriter err) {
    warnings.forEach(warning -> print("warning: " + warning, err));
  }

  private static void print(String message, PrintWriter err) {
    message.lines().map(Text::oneLine).forEach(err::println);
    err.flush();
  }
}
