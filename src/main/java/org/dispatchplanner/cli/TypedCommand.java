package org.dispatchplanner.cli;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;

/** The command that is running, as a report records it. */
final class TypedCommand {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_./:=,+\\\\-]+");

  private TypedCommand() {}

  static String of(CommandSpec spec) {
    return spec.root().commandLine().getParseResult().originalArgs().stream()
        .map(arg -> NEEDS_NO_QUOTES.matcher(arg).matches() ? arg : '"' + arg + '"')
        .collect(Collectors.joining(" ", spec.root().name() + " ", ""));
  }
}
