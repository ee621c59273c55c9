package org.dispatchplanner.input;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input, with every problem that was found in it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final List<Problem> problems;

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public InputException(String place, String message) {
    this(List.of(new Problem(place, message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
