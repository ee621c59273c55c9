package org.dispatchplanner.search;

import java.util.Arrays;

/** Numerical gradients, and the classical conjugate-gradient method. Every probe is counted. */
final class Descent {
  /** About the square root of the precision of a double. */
  private static final double RELATIVE_PROBE = 1.5e-8;

  private static final double FLAT_GRADIENT = 1e-6;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MAX_HALVINGS = 40;
  private static final int MAX_STEPS = 200;

  private final Run run;
  private final Member probe;
  private final double[] gradient;

  Descent(Run run) {
    this.run = run;
    probe = new Member(run.dimension);
    gradient = new double[run.dimension];
  }

  /** By one-sided differences at an evaluated member. The next call overwrites the result. */
  double[] gradientAt(Member member) {
    Arrays.fill(gradient, 0);
    for (int axis = 0; axis < gradient.length && !run.isOver(); axis++) {
      double x = member.point[axis];
      double step = RELATIVE_PROBE * Math.max(1, Math.abs(x));
      if (run.box.width(axis) > 2 * step) {
        step = x + step <= run.box.upper(axis) ? step : -step;
        probe.copy(member);
        probe.point[axis] += step;
        run.evaluate(probe);
        double slope = (probe.value - member.value) / step;
        gradient[axis] = Double.isFinite(slope) ? slope : 0;
      }
    }
    return gradient;
  }

  /** Descends until the ground is flat, or the run has made the given progress. */
  void descend(Walker walker, double untilProgress) {
    double step = 1;
    for (int count = 0; count < MAX_STEPS && run.progress() < untilProgress; count++) {
      if (count % run.dimension == 0) {
        walker.forget();
      }
      double slope = walker.turn(gradientAt(walker));
      step = walker.gradientLength() < FLAT_GRADIENT ? 0 : lineSearch(walker, slope, 2 * step);
      if (step == 0) {
        break;
      }
    }
    walker.forget();
  }

  /** Halves a step until it meets Mitras and Hassan's Eq. 4, and takes it; 0 if none does. */
  private double lineSearch(Walker walker, double slope, double longest) {
    double step = longest;
    for (int halving = 0; halving < MAX_HALVINGS && !run.isOver(); halving++, step /= 2) {
      walker.stepInto(probe, step);
      run.evaluate(probe);
      if (probe.value - walker.value < SUFFICIENT_DECREASE * step * slope) {
        walker.copy(probe);
        return step;
      }
    }
    return 0;
  }
}
