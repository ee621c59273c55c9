package org.dispatchplanner.solve;

import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.solve.heuristic.HeuristicSolver;

/** The solvers by name. */
public final class Solvers {
  private Solvers() {}

  /** Every name, in the order of the help text. */
  public static List<String> names() {
    return Stream.concat(Stream.of("exact", "qp"), HeuristicSolver.names().stream()).toList();
  }

  /** Whether the result depends on the seed. */
  public static boolean isHeuristic(String name) {
    return HeuristicSolver.names().contains(name);
  }

  static Solver named(String name) {
    if (isHeuristic(name)) {
      return new HeuristicSolver();
    }
    throw new UnsuitableOptionsException(
        "there is no solver named " + name + "; choose from " + String.join(", ", names()));
  }
}
