package org.dispatchplanner.forecast;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The plain methods that the model has to beat to be worth its weights. */
final class Baselines {
  private Baselines() {}

  /** Linear in the drivers. The pseudo-inverse copes with drivers that move together. */
  static ToDoubleFunction<Year> leastSquares(List<Year> years) {
    List<Scale> scales = Scale.ofDrivers(years);
    Function<Year, RealVector> inputs =
        year -> MatrixUtils.createRealVector(Scale.normalised(scales, year)).append(1);
    double[][] design =
        years.stream().map(year -> inputs.apply(year).toArray()).toArray(double[][]::new);
    RealVector weights =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(design))
            .getSolver()
            .solve(
                MatrixUtils.createRealVector(
                    years.stream().mapToDouble(Year::knownDemand).toArray()));
    return year -> weights.dotProduct(inputs.apply(year));
  }

  /** A straight line through the years, with no drivers. */
  static ToDoubleFunction<Year> trend(List<Year> years) {
    SimpleRegression line = new SimpleRegression();
    years.forEach(year -> line.addData(year.number(), year.knownDemand()));
    return year -> line.predict(year.number());
  }
}
