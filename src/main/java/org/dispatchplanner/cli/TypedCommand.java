package org.dispatchplanner.cli;

import org.dispatchplanner.report.text.CommandText;
import picocli.CommandLine.Model.CommandSpec;

/** The command that is running, as a report records it. */
final class TypedCommand {

  private TypedCommand() {}

  static String of(CommandSpec spec) {
    return CommandText.of(spec.root().commandLine().getParseResult().originalArgs());
  }
}
