package org.dispatchplanner.solve.problem;

import java.util.Arrays;

/**
 * A symmetric matrix that stores each row from its first non-zero up to the diagonal, with its
 * Cholesky factorisation in place. Library factorisations are dense, and give up on the nearly
 * singular matrices that end an interior-point run.
 */
public final class SkylineMatrix {
  /** A pivot below this share of its diagonal entry is rounding noise. */
  private static final double LEAST_PIVOT_SHARE = 1e-14;

  private final double[][] rows;
  private final int[] firstColumn;

  public SkylineMatrix(int size) {
    rows = new double[size][0];
    firstColumn = new int[size];
  }

  /** A row of zeros to fill in; column {@code c} is at index {@code c - first}. */
  public double[] clearedRow(int row, int first) {
    int length = row - first + 1;
    if (rows[row].length < length) {
      rows[row] = new double[length];
    } else {
      Arrays.fill(rows[row], 0, length, 0);
    }
    firstColumn[row] = first;
    return rows[row];
  }

  /**
   * Says whether the matrix was positive definite. If not, the factors are those of a nearby matrix
   * that is, so solving still works.
   */
  public boolean factorise() {
    boolean definite = true;
    for (int row = 0; row < rows.length; row++) {
      double[] entries = rows[row];
      int first = firstColumn[row];
      for (int column = first; column < row; column++) {
        entries[column - first] =
            (entries[column - first] - overlap(row, column)) / diagonal(column);
      }
      double pivot = diagonal(row) - overlap(row, row);
      double least = Math.max(Double.MIN_NORMAL, LEAST_PIVOT_SHARE * Math.abs(diagonal(row)));
      definite &= pivot > least;
      entries[row - first] = Math.sqrt(Math.max(Math.abs(pivot), least));
    }
    return definite;
  }

  private double diagonal(int row) {
    return rows[row][row - firstColumn[row]];
  }

  /** The dot product of two rows, over the columns before {@code other}. */
  private double overlap(int row, int other) {
    int from = Math.max(firstColumn[row], firstColumn[other]);
    double[] left = rows[row];
    double[] right = rows[other];
    int leftAt = from - firstColumn[row];
    int rightAt = from - firstColumn[other];
    double sum = 0;
    for (int k = 0; k < other - from; k++) {
      sum += left[leftAt + k] * right[rightAt + k];
    }
    return sum;
  }

  /** Replaces a right-hand side with the solution, after {@link #factorise}. */
  public void solve(double[] values) {
    for (int row = 0; row < rows.length; row++) {
      double sum = values[row];
      for (int column = firstColumn[row]; column < row; column++) {
        sum -= rows[row][column - firstColumn[row]] * values[column];
      }
      values[row] = sum / diagonal(row);
    }
    for (int row = rows.length - 1; row >= 0; row--) {
      values[row] /= diagonal(row);
      for (int column = firstColumn[row]; column < row; column++) {
        values[column] -= rows[row][column - firstColumn[row]] * values[row];
      }
    }
  }
}
