package org.dispatchplanner.report.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A command as it would be typed. */
public final class CommandText {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_./:=,+%\\\\-]+");

  /** A shell acts on these even between double quotes. */
  private static final Pattern EXPANDS = Pattern.compile("[$`\"!]");

  private CommandText() {}

  public static String of(List<String> arguments) {
    return arguments.stream()
        .map(CommandText::quoted)
        .collect(Collectors.joining(" ", "dispatch ", ""));
  }

  private static String quoted(String argument) {
    if (NEEDS_NO_QUOTES.matcher(argument).matches()) {
      return argument;
    }
    return EXPANDS.matcher(argument).find()
        ? "'" + argument.replace("'", "'\\''") + "'"
        : '"' + argument + '"';
  }
}
