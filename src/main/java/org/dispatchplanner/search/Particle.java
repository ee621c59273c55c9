package org.dispatchplanner.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A member with a velocity. */
final class Particle extends Member {
  private static final double PULL = 2;

  /** The top speed along an axis, as a share of its range. Without one, a pull of 2 diverges. */
  private static final double TOP_SPEED = 0.5;

  final double[] velocity;

  Particle(int dimension) {
    super(dimension);
    velocity = new double[dimension];
  }

  /** Kennedy and Eberhart's step, as in Yun and Gen's Eqs. 1 and 2. */
  void fly(double inertia, double[] local, double[] global, Box box, RandomGenerator random) {
    for (int axis = 0; axis < point.length; axis++) {
      double speed =
          inertia * velocity[axis]
              + PULL * random.nextDouble() * (local[axis] - point[axis])
              + PULL * random.nextDouble() * (global[axis] - point[axis]);
      double limit = TOP_SPEED * box.width(axis);
      velocity[axis] = Math.abs(speed) > limit ? Math.copySign(limit, speed) : speed;
      point[axis] += velocity[axis];
    }
  }

  /** A particle that takes another's place starts from rest. */
  @Override
  void copy(Member other) {
    super.copy(other);
    Arrays.fill(velocity, 0);
  }
}
