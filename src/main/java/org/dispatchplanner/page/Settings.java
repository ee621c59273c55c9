package org.dispatchplanner.page;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.solve.SolveOptions;

/** How a tab wants its solves made. Text is as it was typed, and empty for the default. */
record Settings(String solver, String gapPercent, String timeLimitSeconds) {
  SolveOptions options() {
    SolveOptions options =
        solver.isEmpty() ? SolveOptions.DEFAULT : SolveOptions.DEFAULT.withSolver(solver);
    if (!gapPercent.isEmpty()) {
      options =
          options.withGap(
              SolveOptions.typedGap(number("gap", gapPercent).movePointLeft(2).doubleValue()));
    }
    return timeLimitSeconds.isEmpty()
        ? options
        : options.withTimeLimitSeconds(number("time limit", timeLimitSeconds).doubleValue());
  }

  private static BigDecimal number(String what, String typed) {
    try {
      return new BigDecimal(typed);
    } catch (NumberFormatException e) {
      throw Problems.refusal(
          "", "the %s is %s; give a number such as 0.5", what, Problems.quote(typed));
    }
  }

  /** The same, as the command line gives them. */
  List<String> arguments() {
    SolveOptions options = options();
    return Stream.of(
            solver.isEmpty() ? List.<String>of() : List.of("--solver", solver),
            gapPercent.isEmpty()
                ? List.<String>of()
                : List.of("--gap", Figures.exact(options.shownGap())),
            timeLimitSeconds.isEmpty()
                ? List.<String>of()
                : List.of("--time-limit", Figures.exact(options.timeLimitSeconds())))
        .flatMap(List::stream)
        .toList();
  }
}
