package org.dispatchplanner.solve.convex;

import org.dispatchplanner.solve.problem.Precision;

/**
 * Where the interior-point method ended. Nothing here is trusted: outputs are checked, and prices
 * are put through a certificate.
 */
public final class ConvexSolution {
  private final ConvexModel model;
  private final double[][] outputMw;
  private final Duals duals;
  private final double missMw;
  private final double penalty;

  ConvexSolution(
      ConvexModel model, double[][] outputMw, Duals duals, double missMw, double penalty) {
    this.model = model;
    this.outputMw = outputMw;
    this.duals = duals;
    this.missMw = missMw;
    this.penalty = penalty;
  }

  public ConvexModel model() {
    return model;
  }

  /** By period and unit. Not to be changed. */
  public double[][] outputMw() {
    return outputMw;
  }

  public Duals duals() {
    return duals;
  }

  /** Whether demand and reserve were met, rather than bought off at the penalty. */
  public boolean meetsDemand() {
    return missMw <= Precision.TOUCHING_MW;
  }

  double missMw() {
    return missMw;
  }

  /** The price at which demand or reserve could go unmet. */
  double penalty() {
    return penalty;
  }
}
