package org.dispatchplanner.solve.convex;

/**
 * The interior-point method's variables. Each lies between 0 and its width, has a convex quadratic
 * cost and is paid a price; the barrier's arithmetic is the same for all of them.
 */
final class Boxes {
  final double[] value;

  /** Set by the caller: the price that each variable is paid. */
  final double[] price;

  /** A Newton step moves a variable by {@code give * (change in its price + push)}. */
  final double[] give;

  final double[] push;

  /** Set by the caller: the Newton step. */
  final double[] move;

  private final double[] room;
  private final double[] slope;
  private final double[] curvature;
  private final double[] lowDual;
  private final double[] highDual;
  private final double[] lowDualMove;
  private final double[] highDualMove;
  private final double[] lowTarget;
  private final double[] highTarget;
  private int count;

  Boxes(int capacity) {
    value = new double[capacity];
    price = new double[capacity];
    give = new double[capacity];
    push = new double[capacity];
    move = new double[capacity];
    room = new double[capacity];
    slope = new double[capacity];
    curvature = new double[capacity];
    lowDual = new double[capacity];
    highDual = new double[capacity];
    lowDualMove = new double[capacity];
    highDualMove = new double[capacity];
    lowTarget = new double[capacity];
    highTarget = new double[capacity];
  }

  int count() {
    return count;
  }

  int add(double width, double costSlope, double costCurvature) {
    room[count] = width;
    slope[count] = costSlope;
    curvature[count] = costCurvature;
    return count++;
  }

  /** Puts each variable where the barrier balances its cost at the present prices. */
  void centre(double barrier) {
    for (int k = 0; k < count; k++) {
      double width = room[k];
      double gradient = slope[k] + curvature[k] * width - price[k];
      double pull = Math.abs(gradient) * width / (2 * barrier);
      double nearSide = width / (1 + pull + Math.sqrt(1 + pull * pull));
      value[k] = gradient > 0 ? nearSide : width - nearSide;
      room[k] = gradient > 0 ? width - nearSide : nearSide;
      lowDual[k] = barrier / value[k];
      highDual[k] = barrier / room[k];
    }
  }

  /** The least stiffness keeps a straight cost line from making the Newton system singular. */
  void linearise(double leastStiffness) {
    for (int k = 0; k < count; k++) {
      give[k] =
          1 / (2 * curvature[k] + lowDual[k] / value[k] + highDual[k] / room[k] + leastStiffness);
    }
  }

  /** Aims the next step straight at the optimum: Mehrotra's predictor. */
  void aimAtOptimum() {
    for (int k = 0; k < count; k++) {
      lowTarget[k] = 0;
      highTarget[k] = 0;
      push[k] = -gradient(k);
    }
  }

  /** Aims at the central path, allowing for a share of the last step's second-order error. */
  void aimAtBarrier(double barrier, double correction) {
    for (int k = 0; k < count; k++) {
      lowTarget[k] = (barrier - correction * move[k] * lowDualMove[k]) / value[k];
      highTarget[k] = (barrier + correction * move[k] * highDualMove[k]) / room[k];
      push[k] = lowTarget[k] - highTarget[k] - gradient(k);
    }
  }

  private double gradient(int k) {
    return slope[k] + 2 * curvature[k] * value[k] - price[k];
  }

  /**
   * Works out the bound duals' part of the step, and the length at which anything would reach 0.
   */
  double completeStep() {
    double fastest = 0;
    for (int k = 0; k < count; k++) {
      double valueRate = move[k] / value[k];
      double roomRate = -move[k] / room[k];
      lowDualMove[k] = lowTarget[k] - lowDual[k] * (1 + valueRate);
      highDualMove[k] = highTarget[k] - highDual[k] * (1 + roomRate);
      if (-valueRate > fastest) {
        fastest = -valueRate;
      }
      if (-roomRate > fastest) {
        fastest = -roomRate;
      }
      if (-lowDualMove[k] > fastest * lowDual[k]) {
        fastest = -lowDualMove[k] / lowDual[k];
      }
      if (-highDualMove[k] > fastest * highDual[k]) {
        fastest = -highDualMove[k] / highDual[k];
      }
    }
    return 1 / fastest;
  }

  /** The duality gap that the barrier would leave after a step of this length. */
  double complementarityAfter(double length) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum +=
          (value[k] + length * move[k]) * (lowDual[k] + length * lowDualMove[k])
              + (room[k] - length * move[k]) * (highDual[k] + length * highDualMove[k]);
    }
    return sum;
  }

  /** What the prices fail to prove: the most that the variables could gain by moving alone. */
  double regret() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double gradient = gradient(k);
      double reach = gradient > 0 ? value[k] : room[k];
      double linearGain = Math.abs(gradient) * reach;
      sum +=
          Math.abs(gradient) < 2 * curvature[k] * reach
              ? gradient * gradient / (4 * curvature[k])
              : linearGain;
    }
    return sum;
  }

  void advance(double length) {
    for (int k = 0; k < count; k++) {
      value[k] += length * move[k];
      room[k] -= length * move[k];
      lowDual[k] += length * lowDualMove[k];
      highDual[k] += length * highDualMove[k];
    }
  }
}
