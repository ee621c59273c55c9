package org.dispatchplanner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.model.InvalidSystemException;
import org.dispatchplanner.report.OutputException;
import org.dispatchplanner.report.Wording;
import org.dispatchplanner.report.text.Text;
import org.dispatchplanner.solve.Solution;
import org.dispatchplanner.solve.UnsuitableOptionsException;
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
    UnmatchedArgumentException.printSuggestions(failure, err);
    CommandLine command = failure.getCommandLine();
    err.println("Run '" + command.getCommandSpec().qualifiedName() + " --help' for the options.");
    return ExitCode.BAD_INPUT;
  }

  /** Picocli names Java's types. */
  private static String inPlainWords(String message) {
    return message
        .replaceFirst("is not an? (int|long)$", "is not a whole number")
        .replaceFirst("is not a double$", "is not a number such as 0.5");
  }

  static int explain(Throwable failure, PrintWriter err) {
    if (failure instanceof InputException input) {
      input.problems().forEach(problem -> error(problem.toString(), err));
      return ExitCode.BAD_INPUT;
    } else if (failure instanceof InvalidSystemException invalid) {
      invalid.defects().forEach(defect -> error(defect.toString(), err));
      return ExitCode.BAD_INPUT;
    } else if (failure instanceof UnsuitableOptionsException) {
      error(failure.getMessage(), err);
      return ExitCode.BAD_INPUT;
    }
    error(describe(failure), err);
    if (System.getenv(DEBUG_VARIABLE) != null) {
      failure.printStackTrace(err);
    }
    return ExitCode.FAULT;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutputException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return describe(wrapper.getCause());
    } else if (failure instanceof java.nio.file.FileSystemException file) {
      return file.getFile() + ": " + OutputException.reason(file);
    } else if (failure instanceof IOException other) {
      return OutputException.reason(other);
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, for example with JAVA_OPTS=-Xmx4g";
    }
    return "a fault in the program: "
        + failure
        + "\nSet "
        + DEBUG_VARIABLE
        + "=1 and run it again for the details to report.";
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
