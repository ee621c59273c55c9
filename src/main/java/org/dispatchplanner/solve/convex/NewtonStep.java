package org.dispatchplanner.solve.convex;

import org.dispatchplanner.solve.problem.LossModel;

/**
 * Reduces the optimality conditions to the outputs and rows, solves them, and expands the step
 * again.
 */
final class NewtonStep {
  /** The give of a cell with a fixed output. */
  private static final double RIGID = 1e-40;

  /**
   * Relative to the problem's scale, nothing is softer than this and no tie stiffer than its
   * inverse. It acts as a proximal term: it keeps the system solvable and does not move the
   * optimum.
   */
  private static final double REGULARISATION = 1e-9;

  private final Layout layout;
  private final Boxes boxes;
  private final Iterate iterate;
  private final CoupledChains chains;
  private final LossCoupling losses;
  private final double stiffnessScale;
  private final double[] cellGive;

  /** By cell: the share of its give that lies above the reserve kink. */
  private final double[] reserveShare;

  /** By cell: its move if no price changed. */
  private final double[] driftMw;

  private final double[] outputMove;
  private final double[] rowPriceMove;
  private final double[] rampPriceMove;

  NewtonStep(Layout layout, Iterate iterate, LossModel lossModel) {
    this.layout = layout;
    this.boxes = layout.boxes;
    this.iterate = iterate;
    this.chains = new CoupledChains(layout);
    this.losses = new LossCoupling(lossModel, layout, chains);
    stiffnessScale = layout.priceScale / Math.max(1, layout.meanWidthMw);
    cellGive = new double[layout.cells];
    reserveShare = new double[layout.cells];
    driftMw = new double[layout.cells];
    outputMove = new double[layout.cells];
    rowPriceMove = new double[layout.rows()];
    rampPriceMove = new double[layout.cells + layout.units];
  }

  void factorise() {
    boxes.linearise(REGULARISATION * stiffnessScale);
    for (int row = 0; row < layout.rows(); row++) {
      chains.rowGive[row] =
          boxes.give[layout.shortfallBox[row]] + boxes.give[layout.shortfallBox[row] + 1];
    }
    for (int period = 0; period < layout.periods; period++) {
      losses.setPrice(period, iterate.energyPart(iterate.rowPrice, period));
      for (int unit = 0; unit < layout.units; unit++) {
        lineariseCell(period, unit);
      }
    }
    chains.factorise();
  }

  private void lineariseCell(int period, int unit) {
    int cell = period * layout.units + unit;
    double belowKink = RIGID;
    double aboveKink = 0;
    for (int arc = layout.firstArc[cell]; arc < layout.firstArc[cell + 1]; arc++) {
      if (arc < layout.firstReserveArc[cell]) {
        belowKink += boxes.give[arc];
      } else {
        aboveKink += boxes.give[arc];
      }
    }
    cellGive[cell] = belowKink + aboveKink;
    reserveShare[cell] = aboveKink / cellGive[cell];
    chains.stiffness[cell] = 1 / cellGive[cell] + losses.ownStiffness(period, unit);
    chains.weight[0][cell] = iterate.gain[cell];
    if (layout.rowsPerPeriod == 2) {
      chains.weight[1][cell] = -reserveShare[cell];
      chains.rowGive[2 * period + 1] += belowKink * reserveShare[cell];
    }
    int ramp = layout.rampBox[cell];
    chains.tie[cell] =
        ramp == Layout.NO_RAMP ? 0 : 1 / (boxes.give[ramp] + REGULARISATION / stiffnessScale);
  }

  /** Finds the step for the boxes' present aim, and returns the longest that keeps them inside. */
  double solve() {
    reduce();
    losses.solve(outputMove, rowPriceMove);
    expand();
    return boxes.completeStep();
  }

  private void reduce() {
    for (int row = 0; row < layout.rows(); row++) {
      rowPriceMove[row] =
          iterate.rowResidualMw[row]
              - drift(layout.shortfallBox[row])
              + drift(layout.shortfallBox[row] + 1);
    }
    for (int cell = layout.cells - 1; cell >= 0; cell--) {
      double belowKinkMw = 0;
      double aboveKinkMw = 0;
      for (int arc = layout.firstArc[cell]; arc < layout.firstArc[cell + 1]; arc++) {
        if (arc < layout.firstReserveArc[cell]) {
          belowKinkMw += drift(arc);
        } else {
          aboveKinkMw += drift(arc);
        }
      }
      driftMw[cell] = belowKinkMw + aboveKinkMw;
      if (layout.rowsPerPeriod == 2) {
        rowPriceMove[cell / layout.units * 2 + 1] +=
            aboveKinkMw - reserveShare[cell] * driftMw[cell];
      }
      int ramp = layout.rampBox[cell];
      rampPriceMove[cell] =
          ramp == Layout.NO_RAMP
              ? 0
              : chains.tie[cell] * (iterate.rampResidualMw[cell] - drift(ramp));
      outputMove[cell] =
          driftMw[cell] / cellGive[cell] - rampPriceMove[cell] + rampPriceMove[cell + layout.units];
    }
  }

  private double drift(int box) {
    return boxes.give[box] * boxes.push[box];
  }

  private void expand() {
    for (int period = 0; period < layout.periods; period++) {
      double reservePriceMove = iterate.reservePart(rowPriceMove, period);
      for (int cell = period * layout.units; cell < (period + 1) * layout.units; cell++) {
        double priceMove =
            (outputMove[cell] - driftMw[cell]) / cellGive[cell]
                + reserveShare[cell] * reservePriceMove;
        for (int arc = layout.firstArc[cell]; arc < layout.firstArc[cell + 1]; arc++) {
          respond(
              arc, arc < layout.firstReserveArc[cell] ? priceMove : priceMove - reservePriceMove);
        }
        if (layout.rampBox[cell] != Layout.NO_RAMP) {
          rampPriceMove[cell] +=
              chains.tie[cell] * (outputMove[cell] - outputMove[cell - layout.units]);
          respond(layout.rampBox[cell], rampPriceMove[cell]);
        }
      }
    }
    for (int row = 0; row < layout.rows(); row++) {
      respond(layout.shortfallBox[row], rowPriceMove[row]);
      respond(layout.shortfallBox[row] + 1, -rowPriceMove[row]);
    }
  }

  private void respond(int box, double priceMove) {
    boxes.move[box] = boxes.give[box] * (priceMove + boxes.push[box]);
  }

  void take(double length) {
    boxes.advance(length);
    for (int row = 0; row < rowPriceMove.length; row++) {
      iterate.rowPrice[row] += length * rowPriceMove[row];
    }
    for (int cell = 0; cell < layout.cells; cell++) {
      iterate.rampPrice[cell] += length * rampPriceMove[cell];
    }
  }
}
