package org.dispatchplanner.solve.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dispatchplanner.model.LossFormula;
import org.dispatchplanner.model.Losses;

/**
 * The loss formula, with diagonal matrices that enclose its B: {@code diag(floor) <= B <=
 * diag(ceiling)} as quadratic forms. They let a bound treat each unit on its own, whether or not B
 * is positive semidefinite.
 */
public final class LossModel {
  private static final int BISECTIONS = 8;

  /** Keeps a factorisation's rounding from passing a matrix that is not quite definite. */
  private static final double EIGENVALUE_MARGIN = 1e-11;

  /** Stops a zero on the diagonal from making a unit's scale zero. */
  private static final double LEAST_SHARE_OF_ROW = 0.05;

  private final LossFormula formula;
  private final double[] floor;
  private final double[] ceiling;

  public LossModel(LossFormula formula, int unitCount) {
    this.formula = formula;
    this.floor = new double[unitCount];
    this.ceiling = new double[unitCount];
    if (formula.isLossless()) {
      return;
    }
    double[] scale = new double[unitCount];
    for (int unit = 0; unit < unitCount; unit++) {
      double offDiagonal = 0;
      for (int other = 0; other < unitCount; other++) {
        offDiagonal += other == unit ? 0 : Math.abs(formula.perMw(unit, other));
      }
      // Gershgorin's discs.
      floor[unit] = formula.perMw(unit, unit) - offDiagonal;
      ceiling[unit] = formula.perMw(unit, unit) + offDiagonal;
      scale[unit] =
          offDiagonal == 0
              ? 0
              : Math.max(Math.abs(formula.perMw(unit, unit)), LEAST_SHARE_OF_ROW * offDiagonal);
    }
    if (Arrays.stream(scale).anyMatch(value -> value > 0)) {
      double multiple = largestMultipleBelow(scale) - EIGENVALUE_MARGIN;
      Arrays.setAll(floor, unit -> scale[unit] == 0 ? floor[unit] : multiple * scale[unit]);
    }
  }

  /** Nearly the largest t for which {@code B - t * diag(scale)} is positive definite. */
  private double largestMultipleBelow(double[] scale) {
    double fits = -EIGENVALUE_MARGIN;
    double fails = 1;
    while (!fitsBelow(scale, fits)) {
      fails = fits;
      fits = Math.min(8 * fits, -1e-4);
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (fits + fails) / 2;
      if (fitsBelow(scale, middle)) {
        fits = middle;
      } else {
        fails = middle;
      }
    }
    return fits;
  }

  private boolean fitsBelow(double[] scale, double multiple) {
    SkylineMatrix matrix = new SkylineMatrix(scale.length);
    for (int unit = 0; unit < scale.length; unit++) {
      double[] row = matrix.clearedRow(unit, 0);
      for (int other = 0; other < unit; other++) {
        row[other] = formula.perMw(unit, other);
      }
      row[unit] = scale[unit] == 0 ? 1 : formula.perMw(unit, unit) - multiple * scale[unit];
    }
    return matrix.factorise();
  }

  public LossFormula formula() {
    return formula;
  }

  public boolean isLossless() {
    return formula.isLossless();
  }

  public double floor(int unit) {
    return floor[unit];
  }

  public double ceiling(int unit) {
    return ceiling[unit];
  }

  /** The change in a unit's output that delivers a shortfall exactly; NaN when none does. */
  public double closingMoveMw(int unit, double[] outputMw, double shortfallMw) {
    return closingMoveMw(
        1 - formula.incrementalLoss(unit, outputMw), formula.perMw(unit, unit), shortfallMw);
  }

  /** The smaller root of {@code gain * move - ownLossPerMw * move^2 = shortfall}. */
  public static double closingMoveMw(double gain, double ownLossPerMw, double shortfallMw) {
    double root = Math.sqrt(gain * gain - 4 * ownLossPerMw * shortfallMw);
    return 2 * shortfallMw / (gain + Math.copySign(root, gain));
  }

  /** Whether swapping two units' outputs never changes the losses. */
  public boolean treatsAlike(int unit, int twin) {
    return isLossless()
        || (formula.linear(unit) == formula.linear(twin)
            && formula.perMw(unit, unit) == formula.perMw(twin, twin)
            && IntStream.range(0, floor.length)
                .allMatch(
                    other ->
                        other == unit
                            || other == twin
                            || formula.perMw(unit, other) == formula.perMw(twin, other)));
  }

  /** The same losses, with further units that cause none. */
  public LossModel withLosslessUnits(int extra) {
    int size = floor.length + extra;
    if (isLossless()) {
      return new LossModel(formula, size);
    }
    double[][] b = new double[size][size];
    double[] b0 = new double[size];
    for (int unit = 0; unit < floor.length; unit++) {
      b0[unit] = formula.linear(unit);
      for (int other = 0; other < floor.length; other++) {
        b[unit][other] = formula.perMw(unit, other);
      }
    }
    return new LossModel(LossFormula.of(new Losses(null, b, b0, formula.constantMw())), size);
  }
}
