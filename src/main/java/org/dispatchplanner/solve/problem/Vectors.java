package org.dispatchplanner.solve.problem;

/** The two vector operations that the solvers share. */
public final class Vectors {
  private Vectors() {}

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
