package org.dispatchplanner.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The losses in the form that solvers want: in MW, with a symmetric matrix. */
public final class LossFormula {
  private static final LossFormula NONE = new LossFormula(new double[0][], new double[0], 0);

  private final double[][] perMw;
  private final double[] linear;
  private final double constantMw;

  private LossFormula(double[][] perMw, double[] linear, double constantMw) {
    this.perMw = perMw;
    this.linear = linear;
    this.constantMw = constantMw;
  }

  public static LossFormula of(@Nullable Losses losses) {
    if (losses == null) {
      return NONE;
    }
    double base = Objects.requireNonNullElse(losses.baseMva(), 1.0);
    int size = losses.size();
    double[][] perMw = new double[size][size];
    double[] linear = new double[size];
    for (int row = 0; row < size; row++) {
      linear[row] = losses.b0(row);
      for (int column = 0; column < size; column++) {
        perMw[row][column] = (losses.b(row, column) + losses.b(column, row)) / (2 * base);
      }
    }
    return new LossFormula(perMw, linear, losses.b00() * base);
  }

  public boolean isLossless() {
    return perMw.length == 0;
  }

  /** An entry of the symmetric matrix, in 1/MW. */
  public double perMw(int row, int column) {
    return isLossless() ? 0 : perMw[row][column];
  }

  public double linear(int unit) {
    return isLossless() ? 0 : linear[unit];
  }

  public double constantMw() {
    return constantMw;
  }

  public double lossMw(double[] outputMw) {
    double loss = constantMw;
    for (int unit = 0; unit < perMw.length; unit++) {
      loss += outputMw[unit] * (rowTimes(unit, outputMw) + linear[unit]);
    }
    return loss;
  }

  /** The extra loss per extra MW from one unit. */
  public double incrementalLoss(int unit, double[] outputMw) {
    return isLossless() ? 0 : 2 * rowTimes(unit, outputMw) + linear[unit];
  }

  /** Output less losses. */
  public double deliveredMw(double[] outputMw) {
    double total = 0;
    for (double mw : outputMw) {
      total += mw;
    }
    return total - lossMw(outputMw);
  }

  private double rowTimes(int unit, double[] outputMw) {
    double[] row = perMw[unit];
    double sum = 0;
    for (int other = 0; other < row.length; other++) {
      sum += row[other] * outputMw[other];
    }
    return sum;
  }
}
