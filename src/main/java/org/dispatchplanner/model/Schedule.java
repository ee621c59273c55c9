package org.dispatchplanner.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every unit's output in every period. */
public final class Schedule {
  private final double[][] outputMw;

  /** Copies {@code outputMw[period][unit]}. */
  public Schedule(double[][] outputMw) {
    if (outputMw.length == 0
        || Arrays.stream(outputMw).anyMatch(row -> row.length != outputMw[0].length)) {
      throw new IllegalArgumentException(
          "a schedule needs at least one period, and the same units in each");
    }
    this.outputMw = copyOf(outputMw);
  }

  public static Schedule ofOnePeriod(double... outputMw) {
    return new Schedule(new double[][] {outputMw});
  }

  public int periodCount() {
    return outputMw.length;
  }

  public int unitCount() {
    return outputMw[0].length;
  }

  public double outputMw(int period, int unit) {
    return outputMw[period][unit];
  }

  /** A copy of one period's outputs. */
  public double[] outputsMw(int period) {
    return outputMw[period].clone();
  }

  /** A copy, as {@code [period][unit]}. */
  public double[][] toArray() {
    return copyOf(outputMw);
  }

  private static double[][] copyOf(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that && Arrays.deepEquals(outputMw, that.outputMw);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(outputMw);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(outputMw);
  }
}
