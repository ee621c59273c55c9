package org.dispatchplanner.solve.convex;

import static org.dispatchplanner.solve.problem.Vectors.addMultiple;
import static org.dispatchplanner.solve.problem.Vectors.dot;

import java.util.Arrays;
import org.dispatchplanner.model.LossFormula;
import org.dispatchplanner.solve.problem.LossModel;

/**
 * Brings the losses' curvature into a Newton step. Its diagonal goes into the chains; the terms
 * between units are added by conjugate gradients, with the chains as the preconditioner.
 */
final class LossCoupling {
  private static final int MOST_ITERATIONS = 40;
  private static final double REDUCTION = 1e-14;

  private final LossModel losses;
  private final CoupledChains chains;
  private final int units;
  private final double[] price;
  private final double[] residual;
  private final double[] smoothed;
  private final double[] smoothedRows;
  private final double[] direction;
  private final double[] directionRows;
  private final double[] chainsTimesDirection;
  private final double[] product;

  LossCoupling(LossModel losses, Layout layout, CoupledChains chains) {
    this.losses = losses;
    this.chains = chains;
    this.units = layout.units;
    int cells = losses.isLossless() ? 0 : layout.cells;
    price = new double[layout.periods];
    residual = new double[cells];
    smoothed = new double[cells];
    direction = new double[cells];
    chainsTimesDirection = new double[cells];
    product = new double[cells];
    smoothedRows = new double[layout.rows()];
    directionRows = new double[layout.rows()];
  }

  /** At a negative price the losses curve the wrong way, and the step does without them. */
  void setPrice(int period, double energyPrice) {
    price[period] = Math.max(0, energyPrice);
  }

  /** An indefinite matrix is lifted until it is semidefinite. */
  double ownStiffness(int period, int unit) {
    return 2
        * price[period]
        * (losses.formula().perMw(unit, unit) - Math.min(0, losses.floor(unit)));
  }

  /** As {@link CoupledChains#solve}, with the terms between units. */
  void solve(double[] byCell, double[] byRow) {
    chains.solve(byCell, byRow);
    if (losses.isLossless()) {
      return;
    }
    crossTerms(byCell, residual);
    Arrays.setAll(residual, cell -> -residual[cell]);
    double first = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      System.arraycopy(residual, 0, smoothed, 0, residual.length);
      Arrays.fill(smoothedRows, 0);
      chains.solve(smoothed, smoothedRows);
      double size = dot(residual, smoothed);
      first = Math.max(first, size);
      if (!(size > REDUCTION * first)) {
        return;
      }
      turn(direction, size / previous, smoothed);
      turn(directionRows, size / previous, smoothedRows);
      turn(chainsTimesDirection, size / previous, residual);
      crossTerms(direction, product);
      addMultiple(product, 1, chainsTimesDirection);
      double curvature = dot(direction, product);
      if (!(curvature > 0)) {
        return;
      }
      addMultiple(byCell, size / curvature, direction);
      addMultiple(byRow, size / curvature, directionRows);
      addMultiple(residual, -size / curvature, product);
      previous = size;
    }
  }

  private void crossTerms(double[] moveMw, double[] result) {
    LossFormula formula = losses.formula();
    for (int cell = 0; cell < result.length; cell++) {
      int unit = cell % units;
      double sum = -formula.perMw(unit, unit) * moveMw[cell];
      for (int other = 0; other < units; other++) {
        sum += formula.perMw(unit, other) * moveMw[cell - unit + other];
      }
      result[cell] = 2 * price[cell / units] * sum;
    }
  }

  /** The next conjugate direction: the new vector plus a share of the last direction. */
  private static void turn(double[] direction, double keep, double[] added) {
    for (int k = 0; k < direction.length; k++) {
      direction[k] = keep * direction[k] + added[k];
    }
  }
}
