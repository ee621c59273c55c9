package org.dispatchplanner.search;

import java.util.random.RandomGenerator;

/** The genetic operators that several algorithms use. Each changes its points in place. */
final class Genes {
  private Genes() {}

  /** The better of two members drawn from the first {@code count}. */
  static Member tournament(Member[] members, int count, RandomGenerator random) {
    Member one = members[random.nextInt(count)];
    Member other = members[random.nextInt(count)];
    return one.value <= other.value ? one : other;
  }

  /** Swaps each coordinate with a chance of one half. */
  static void crossUniformly(double[] one, double[] other, RandomGenerator random) {
    long coins = 0;
    for (int axis = 0; axis < one.length; axis++) {
      coins = axis % Long.SIZE == 0 ? random.nextLong() : coins >>> 1;
      if ((coins & 1) != 0) {
        swap(one, other, axis);
      }
    }
  }

  /** Swaps the coordinates after a random cut. */
  static void crossAtOnePoint(double[] one, double[] other, RandomGenerator random) {
    for (int axis = 1 + random.nextInt(Math.max(1, one.length - 1)); axis < one.length; axis++) {
      swap(one, other, axis);
    }
  }

  /** Michalewicz's arithmetic crossover: two mirrored blends of the parents. */
  static void crossArithmetically(double[] one, double[] other, RandomGenerator random) {
    double weight = random.nextDouble();
    for (int axis = 0; axis < one.length; axis++) {
      double shift = weight * (other[axis] - one[axis]);
      one[axis] += shift;
      other[axis] -= shift;
    }
  }

  /**
   * Draws each coordinate afresh from its range, with a chance of {@code rate}.
   *
   * @return whether any was
   */
  static boolean mutateUniformly(double[] point, double rate, Box box, RandomGenerator random) {
    if (rate <= 0) {
      return false;
    }
    // The gaps between mutations are geometric, which saves a random number for each coordinate.
    double logMiss = StrictMath.log1p(-rate);
    boolean mutated = false;
    double axis = -1;
    while ((axis += 1 + Math.floor(Math.log(1 - random.nextDouble()) / logMiss)) < point.length) {
      point[(int) axis] = box.at((int) axis, random.nextDouble());
      mutated = true;
    }
    return mutated;
  }

  /**
   * A paper's mutation rate, lowered beyond the dimensions that the papers try. Otherwise every
   * child of a long vector would be ruined in many places at once.
   */
  static double rateFor(int dimension, double rate) {
    return rate * Math.min(1, 50.0 / dimension);
  }

  private static void swap(double[] one, double[] other, int axis) {
    double kept = one[axis];
    one[axis] = other[axis];
    other[axis] = kept;
  }
}
