package org.dispatchplanner.solve.problem;

import java.util.Arrays;

/** The array operations that the solvers share. */
public final class Vectors {
  private Vectors() {}

  public static double[][] copyOf(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      sum += left[k] * right[k];
    }
    return sum;
  }

  public static void addMultiple(double[] target, double multiple, double[] added) {
    for (int k = 0; k < target.length; k++) {
      target[k] += multiple * added[k];
    }
  }
}
