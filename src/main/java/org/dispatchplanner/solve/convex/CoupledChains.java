package org.dispatchplanner.solve.convex;

import java.util.Arrays;
import org.dispatchplanner.solve.problem.SkylineMatrix;

/**
 * Solves {@code K dx - C' dy = f, C dx + E dy = r}, where K is one tridiagonal chain for each unit,
 * C holds each period's rows and E is diagonal. The chains are eliminated, which leaves a system
 * the size of the rows, so the work is linear in the number of units.
 */
final class CoupledChains {
  /** An influence that has faded below this along a chain is lost in rounding. */
  private static final double FADED = 1e-17;

  /** Caps the row system at about 400 MB. Beyond it steps are inexact, and the gap says so. */
  private static final int MOST_ENTRIES = 50_000_000;

  /** Set by the caller, by cell: K's own term, and its tie to the same unit's period before. */
  final double[] stiffness;

  final double[] tie;

  /** Set by the caller: C, by a period's row and then by cell; and E, by row. */
  final double[][] weight;

  final double[] rowGive;

  private final int units;
  private final int periods;
  private final int rowsPerPeriod;
  private final double[] pivotInverse;

  /** The share of the next period's move that a cell follows. */
  private final double[] follow;

  private final double[] inverseDiagonal;
  private final double[][] influence;
  private final double[] scratch;
  private final SkylineMatrix rows;

  CoupledChains(Layout layout) {
    units = layout.units;
    periods = layout.periods;
    rowsPerPeriod = layout.rowsPerPeriod;
    stiffness = new double[layout.cells];
    tie = new double[layout.cells + units];
    weight = new double[rowsPerPeriod][layout.cells];
    rowGive = new double[layout.rows()];
    pivotInverse = new double[layout.cells];
    follow = new double[layout.cells];
    inverseDiagonal = new double[layout.cells + units];
    influence = new double[rowsPerPeriod][units];
    scratch = new double[layout.cells];
    rows = new SkylineMatrix(layout.rows());
  }

  void factorise() {
    // Springs in series: this form of the elimination never subtracts, however stiff a tie is.
    for (int cell = 0; cell < stiffness.length; cell++) {
      scratch[cell] =
          stiffness[cell] + (cell < units ? 0 : scratch[cell - units] * follow[cell - units]);
      pivotInverse[cell] = 1 / (scratch[cell] + tie[cell + units]);
      follow[cell] = tie[cell + units] * pivotInverse[cell];
    }
    for (int cell = stiffness.length - 1; cell >= 0; cell--) {
      inverseDiagonal[cell] =
          pivotInverse[cell] + follow[cell] * follow[cell] * inverseDiagonal[cell + units];
    }
    double[] fade = influence[0];
    for (int period = 0; period < periods; period++) {
      int earliest = earliestFelt(period, fade);
      for (int kind = 0; kind < rowsPerPeriod; kind++) {
        fillRow(period, kind, earliest);
      }
    }
    rows.factorise();
  }

  /** The first period that a move in this one reaches through any unit's ramps. */
  private int earliestFelt(int period, double[] fade) {
    Arrays.fill(fade, 1);
    int limit = Math.max(0, period - MOST_ENTRIES / (rowGive.length * rowsPerPeriod));
    for (int earlier = period - 1; earlier >= limit; earlier--) {
      boolean felt = false;
      for (int unit = 0; unit < units; unit++) {
        double faded = fade[unit] * follow[earlier * units + unit];
        fade[unit] = faded > FADED ? faded : 0;
        felt |= faded > FADED;
      }
      if (!felt) {
        return earlier + 1;
      }
    }
    return limit;
  }

  /** One row of {@code E + C K^-1 C'}. */
  private void fillRow(int period, int kind, int earliest) {
    int row = period * rowsPerPeriod + kind;
    int first = earliest * rowsPerPeriod;
    double[] entries = rows.clearedRow(row, first);
    double[] reach = influence[kind];
    for (int unit = 0; unit < units; unit++) {
      reach[unit] = weight[kind][period * units + unit] * inverseDiagonal[period * units + unit];
    }
    for (int other = 0; other <= kind; other++) {
      entries[period * rowsPerPeriod + other - first] = dot(reach, weight[other], period * units);
    }
    entries[row - first] += rowGive[row];
    for (int earlier = period - 1; earlier >= earliest; earlier--) {
      fadeBack(reach, earlier * units);
      for (int other = 0; other < rowsPerPeriod; other++) {
        entries[earlier * rowsPerPeriod + other - first] =
            dot(reach, weight[other], earlier * units);
      }
    }
  }

  private void fadeBack(double[] reach, int firstCell) {
    for (int unit = 0; unit < units; unit++) {
      double faded = reach[unit] * follow[firstCell + unit];
      // Subnormal numbers would slow every later product a hundredfold.
      reach[unit] = Math.abs(faded) > 1e-150 ? faded : 0;
    }
  }

  private double dot(double[] byUnit, double[] byCell, int firstCell) {
    double sum = 0;
    for (int unit = 0; unit < units; unit++) {
      sum += byUnit[unit] * byCell[firstCell + unit];
    }
    return sum;
  }

  /** Replaces f with dx, and r with dy. */
  void solve(double[] byCell, double[] byRow) {
    solveChains(byCell);
    for (int row = 0; row < byRow.length; row++) {
      double[] rowWeight = weight[row % rowsPerPeriod];
      int firstCell = row / rowsPerPeriod * units;
      for (int cell = firstCell; cell < firstCell + units; cell++) {
        byRow[row] -= rowWeight[cell] * byCell[cell];
      }
    }
    rows.solve(byRow);
    Arrays.fill(scratch, 0);
    for (int row = 0; row < byRow.length; row++) {
      double[] rowWeight = weight[row % rowsPerPeriod];
      int firstCell = row / rowsPerPeriod * units;
      for (int cell = firstCell; cell < firstCell + units; cell++) {
        scratch[cell] += rowWeight[cell] * byRow[row];
      }
    }
    solveChains(scratch);
    for (int cell = 0; cell < byCell.length; cell++) {
      byCell[cell] += scratch[cell];
    }
  }

  private void solveChains(double[] values) {
    for (int cell = units; cell < values.length; cell++) {
      values[cell] += follow[cell - units] * values[cell - units];
    }
    for (int cell = values.length - 1; cell >= 0; cell--) {
      values[cell] =
          values[cell] * pivotInverse[cell]
              + (cell + units < values.length ? follow[cell] * values[cell + units] : 0);
    }
  }
}
