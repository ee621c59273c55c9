package org.dispatchplanner.search;

/** A member that remembers its last descent, for Mitras and Hassan's Eqs. 2, 3 and 7. */
final class Walker extends Member {
  final double[] direction;

  /** The squared length of the last gradient; 0 before the first. */
  private double lastSquare;

  Walker(int dimension) {
    super(dimension);
    direction = new double[dimension];
  }

  /** A child carries on its parent's descent. */
  void inherit(Walker parent) {
    copy(parent);
    System.arraycopy(parent.direction, 0, direction, 0, direction.length);
    lastSquare = parent.lastSquare;
  }

  /** Makes the next direction that of steepest descent. */
  void forget() {
    lastSquare = 0;
  }

  /**
   * Turns to the Fletcher-Reeves direction, or straight downhill where that would climb.
   *
   * @return the slope along the new direction
   */
  double turn(double[] gradient) {
    double square = dot(gradient, gradient);
    double beta = lastSquare > 0 ? square / lastSquare : 0;
    if (!(beta * dot(gradient, direction) < square)) {
      beta = 0;
    }
    for (int axis = 0; axis < direction.length; axis++) {
      direction[axis] = beta > 0 ? beta * direction[axis] - gradient[axis] : -gradient[axis];
    }
    lastSquare = square;
    return dot(gradient, direction);
  }

  /** Puts {@code target}, which may be this walker, a step along the direction. */
  void stepInto(Member target, double step) {
    for (int axis = 0; axis < point.length; axis++) {
      target.point[axis] = point[axis] + step * direction[axis];
    }
  }

  double gradientLength() {
    return Math.sqrt(lastSquare);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < one.length; axis++) {
      sum += one[axis] * other[axis];
    }
    return sum;
  }
}
