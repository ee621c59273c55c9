package org.dispatchplanner.solve.day;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A group's schedule up to some period, as its last outputs and the path before them. */
final class Partial {
  static final Comparator<Partial> BY_PROMISE =
      Comparator.comparingDouble(partial -> partial.promise);

  final double[] mw;
  final @Nullable Partial before;
  final double cost;

  /** The cost so far plus the cost to go. */
  final double promise;

  Partial(double[] mw, @Nullable Partial before, double cost, double promise) {
    this.mw = mw;
    this.before = before;
    this.cost = cost;
    this.promise = promise;
  }
}
