package org.dispatchplanner.solve.convex;

import java.util.Arrays;
import org.dispatchplanner.model.LossFormula;

/** The interior-point method's present outputs and prices, and how far they are from feasible. */
final class Iterate {
  /**
   * Of the price scale. From too low a start, the method crawls to one period's price at a time.
   */
  private static final double FIRST_RESERVE_PRICE = 0.5;

  final double[] outputMw;

  /** By cell: the MW delivered by one more MW of output. */
  final double[] gain;

  final double[] rowPrice;
  final double[] rampPrice;
  final double[] rowResidualMw;
  final double[] rampResidualMw;

  private final Layout layout;
  private final Boxes boxes;
  private final LossFormula losses;
  private final double[] periodMw;

  Iterate(Layout layout, LossFormula losses) {
    this.layout = layout;
    this.boxes = layout.boxes;
    this.losses = losses;
    outputMw = new double[layout.cells];
    gain = new double[layout.cells];
    rowPrice = new double[layout.rows()];
    rampPrice = new double[layout.cells + layout.units];
    rowResidualMw = new double[layout.rows()];
    rampResidualMw = new double[layout.cells];
    periodMw = new double[layout.units];
    Arrays.fill(gain, 1);
    Arrays.setAll(
        rowPrice,
        row ->
            row % layout.rowsPerPeriod == 0
                ? layout.meanPrice
                : FIRST_RESERVE_PRICE * layout.priceScale);
    payBoxes();
  }

  /** Brings everything up to date with the boxes and prices, and returns the worst residual. */
  double refresh() {
    double worstMw = 0;
    for (int period = 0; period < layout.periods; period++) {
      refreshPeriod(period);
    }
    for (int row = 0; row < rowPrice.length; row++) {
      int shortfall = layout.shortfallBox[row];
      rowResidualMw[row] +=
          layout.targetMw[row] - boxes.value[shortfall] + boxes.value[shortfall + 1];
      worstMw = Math.max(worstMw, Math.abs(rowResidualMw[row]));
    }
    for (int cell = layout.units; cell < layout.cells; cell++) {
      if (layout.rampBox[cell] != Layout.NO_RAMP) {
        rampResidualMw[cell] =
            layout.fallMw[cell]
                + outputMw[cell]
                - outputMw[cell - layout.units]
                - boxes.value[layout.rampBox[cell]];
        worstMw = Math.max(worstMw, Math.abs(rampResidualMw[cell]));
      }
    }
    payBoxes();
    return worstMw;
  }

  private void refreshPeriod(int period) {
    int firstCell = period * layout.units;
    double reserveUseMw = 0;
    for (int cell = firstCell; cell < firstCell + layout.units; cell++) {
      double mw = layout.floorMw[cell];
      for (int arc = layout.firstArc[cell]; arc < layout.firstArc[cell + 1]; arc++) {
        mw += boxes.value[arc];
        reserveUseMw += arc >= layout.firstReserveArc[cell] ? boxes.value[arc] : 0;
      }
      outputMw[cell] = mw;
      periodMw[cell - firstCell] = mw;
    }
    for (int unit = 0; unit < layout.units; unit++) {
      gain[firstCell + unit] = 1 - losses.incrementalLoss(unit, periodMw);
    }
    rowResidualMw[period * layout.rowsPerPeriod] = -losses.deliveredMw(periodMw);
    if (layout.rowsPerPeriod == 2) {
      rowResidualMw[2 * period + 1] = reserveUseMw;
    }
  }

  private void payBoxes() {
    for (int period = 0; period < layout.periods; period++) {
      double energyPrice = energyPart(rowPrice, period);
      double reservePrice = reservePart(rowPrice, period);
      for (int cell = period * layout.units; cell < (period + 1) * layout.units; cell++) {
        double price = gain[cell] * energyPrice - rampPrice[cell] + rampPrice[cell + layout.units];
        for (int arc = layout.firstArc[cell]; arc < layout.firstArc[cell + 1]; arc++) {
          boxes.price[arc] = arc >= layout.firstReserveArc[cell] ? price - reservePrice : price;
        }
        if (layout.rampBox[cell] != Layout.NO_RAMP) {
          boxes.price[layout.rampBox[cell]] = rampPrice[cell];
        }
      }
    }
    for (int row = 0; row < rowPrice.length; row++) {
      boxes.price[layout.shortfallBox[row]] = rowPrice[row];
      boxes.price[layout.shortfallBox[row] + 1] = -rowPrice[row];
    }
  }

  double energyPart(double[] byRow, int period) {
    return byRow[period * layout.rowsPerPeriod];
  }

  double reservePart(double[] byRow, int period) {
    return layout.rowsPerPeriod == 2 ? byRow[2 * period + 1] : 0;
  }

  ConvexSolution toSolution(ConvexModel model) {
    double[][] byPeriodMw = new double[layout.periods][];
    Duals duals = new Duals(layout.periods, layout.units);
    for (int period = 0; period < layout.periods; period++) {
      byPeriodMw[period] =
          Arrays.copyOfRange(outputMw, period * layout.units, (period + 1) * layout.units);
      System.arraycopy(rampPrice, period * layout.units, duals.ramp[period], 0, layout.units);
      duals.energy[period] = energyPart(rowPrice, period);
      duals.reserve[period] =
          model.problem().period(period).needsReserve() ? reservePart(rowPrice, period) : 0;
    }
    double missMw = 0;
    for (int row = 0; row < rowPrice.length; row++) {
      int shortfall = layout.shortfallBox[row];
      double unmetMw = rowResidualMw[row] + boxes.value[shortfall] - boxes.value[shortfall + 1];
      missMw = Math.max(missMw, row % layout.rowsPerPeriod == 0 ? Math.abs(unmetMw) : unmetMw);
    }
    return new ConvexSolution(model, byPeriodMw, duals, missMw, layout.penalty);
  }
}
