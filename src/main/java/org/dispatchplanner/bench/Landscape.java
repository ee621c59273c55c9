package org.dispatchplanner.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.dispatchplanner.search.Box;
import org.dispatchplanner.search.Objective;

/** A test problem set up for one run, with its own noise and perhaps its optimum moved. */
final class Landscape implements Objective {
  private final TestProblem problem;
  private final SplittableRandom random;

  private final double[] offsets;
  private final double[] shifted;

  /** A moved optimum lies at a random point in the middle half of each range. */
  Landscape(TestProblem problem, int dimension, boolean moved, long seed) {
    this.problem = problem;

    // Split, since the search draws its first population from the same seed.
    random = new SplittableRandom(seed).split();
    offsets = new double[dimension];
    shifted = new double[dimension];
    double width = problem.upper() - problem.lower();
    for (int axis = 0; axis < dimension; axis++) {
      double optimum = problem.lower() + width * (0.25 + random.nextDouble() / 2);
      offsets[axis] = moved ? optimum - problem.function().lowestAt : problem.shift();
    }
  }

  Box box() {
    return Box.cube(offsets.length, problem.lower(), problem.upper());
  }

  double[] lowestPoint() {
    return Arrays.stream(offsets).map(offset -> offset + problem.function().lowestAt).toArray();
  }

  @Override
  public double valueAt(double[] point) {
    double value =
        switch (problem.noise()) {
          case NONE -> formulaAt(point, 1);
          case ADDED -> formulaAt(point, 1) + random.nextDouble();
          case ON_VALUE -> formulaAt(point, 1) * (1 + 4 * random.nextDouble());
          case ON_POINT -> formulaAt(point, 1 + 3 * random.nextDouble());
        };
    return value + problem.bias();
  }

  /** How far a point lies above the minimum, without noise. */
  double trueErrorAt(double[] point) {
    return formulaAt(point, 1) - problem.function().minimum;
  }

  private double formulaAt(double[] point, double scale) {
    for (int axis = 0; axis < point.length; axis++) {
      shifted[axis] = (point[axis] - offsets[axis]) * scale;
    }
    return problem.function().at(shifted);
  }
}
