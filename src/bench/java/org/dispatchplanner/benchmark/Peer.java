package org.dispatchplanner.benchmark;

import java.io.Serializable;
import java.util.Optional;
import org.dispatchplanner.model.PowerSystem;

/** Another solver, with one choice of model and settings. Only its solve is timed. */
interface Peer extends Serializable {
  String name();

  Answer solve(PowerSystem system, double limitSeconds);

  /** In a JVM of its own. Empty when it overran its limit by so much that it was ended. */
  default Optional<Answer> race(Case problem, double limitSeconds) {
    return Fork.peer(() -> solve(problem.system(), limitSeconds));
  }
}
