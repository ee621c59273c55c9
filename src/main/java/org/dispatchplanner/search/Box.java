package org.dispatchplanner.search;

import java.util.Arrays;

/** A lower and an upper bound for each coordinate. */
public final class Box {
  private final double[] lower;
  private final double[] upper;

  public Box(double[] lower, double[] upper) {
    if (lower.length == 0 || lower.length != upper.length) {
      throw new IllegalArgumentException("a box needs one lower and one upper bound a coordinate");
    }
    for (int axis = 0; axis < lower.length; axis++) {
      if (!(lower[axis] <= upper[axis] && Double.isFinite(upper[axis] - lower[axis]))) {
        throw new IllegalArgumentException(
            "coordinate " + axis + " runs from " + lower[axis] + " to " + upper[axis]);
      }
    }
    this.lower = lower.clone();
    this.upper = upper.clone();
  }

  /** The same bounds for every coordinate. */
  public static Box cube(int dimension, double lower, double upper) {
    double[] lowers = new double[dimension];
    double[] uppers = new double[dimension];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return new Box(lowers, uppers);
  }

  public int dimension() {
    return lower.length;
  }

  double width(int axis) {
    return upper[axis] - lower[axis];
  }

  boolean holds(int axis, double coordinate) {
    return coordinate >= lower[axis] && coordinate <= upper[axis];
  }

  /** The step along a direction at which some coordinate first crosses its whole range. */
  double stepAcross(double[] direction) {
    double step = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < direction.length; axis++) {
      if (direction[axis] != 0) {
        step = Math.min(step, width(axis) / Math.abs(direction[axis]));
      }
    }
    return step;
  }

  /** The coordinate that lies a share of the way up its range. */
  double at(int axis, double share) {
    return lower[axis] + share * width(axis);
  }

  double shareOf(int axis, double coordinate) {
    return width(axis) > 0 ? (coordinate - lower[axis]) / width(axis) : 0;
  }

  /** Also takes a coordinate that is not a number to its lower bound. */
  void clamp(double[] point) {
    for (int axis = 0; axis < point.length; axis++) {
      double x = point[axis];
      point[axis] = x > lower[axis] ? (x < upper[axis] ? x : upper[axis]) : lower[axis];
    }
  }
}
