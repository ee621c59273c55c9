package org.dispatchplanner.input.fleet;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.UnitCost;

/**
 * A unit's heat curve as one quadratic that does not bend down, which is the form of its emissions.
 *
 * @param error the most that it is out, as a share of the greatest heat input
 */
record HeatFit(Quadratic heatPerH, double error) {
  private static final int STEPS = 200;

  /** Least squares over the unit's range, since any output in it is as likely as another. */
  static HeatFit of(CostCurve curve, double minMw, double maxMw) {
    if (curve instanceof CostCurve.Polynomial smooth
        && smooth.valvePoint() == null
        && smooth.cost().quadratic() >= 0) {
      return new HeatFit(smooth.cost(), 0);
    }
    UnitCost input = unpriced(curve, minMw, maxMw);
    double middleMw = (minMw + maxMw) / 2;
    double halfMw = (maxMw - minMw) / 2;
    if (halfMw == 0) {
      return new HeatFit(new Quadratic(input.at(minMw), 0, 0), 0);
    }
    // On points that lie evenly about 0, the three terms 1, x and x² less its mean are independent.
    double[] x = IntStream.rangeClosed(0, STEPS).mapToDouble(k -> 2.0 * k / STEPS - 1).toArray();
    double meanSquare = DoubleStream.of(x).map(at -> at * at).sum() / x.length;
    DoubleUnaryOperator heat = at -> input.at(middleMw + halfMw * at);
    double level = share(x, heat, at -> 1);
    double slope = share(x, heat, at -> at) / halfMw;
    double fitted = share(x, heat, at -> at * at - meanSquare);
    double bend = fitted > 1e-12 * Math.abs(level) ? fitted : 0;
    double quadratic = bend / (halfMw * halfMw);
    Quadratic fit =
        new Quadratic(
            level - bend * meanSquare - slope * middleMw + quadratic * middleMw * middleMw,
            slope - 2 * quadratic * middleMw,
            quadratic);
    double most = DoubleStream.of(x).map(at -> Math.abs(heat.applyAsDouble(at))).max().orElse(0);
    double worst =
        DoubleStream.of(x)
            .map(at -> Math.abs(fit.at(middleMw + halfMw * at) - heat.applyAsDouble(at)))
            .max()
            .orElse(0);
    return new HeatFit(fit, most == 0 ? 0 : worst / most);
  }

  private static double share(double[] x, DoubleUnaryOperator heat, DoubleUnaryOperator term) {
    return DoubleStream.of(x).map(at -> heat.applyAsDouble(at) * term.applyAsDouble(at)).sum()
        / DoubleStream.of(x).map(term).map(value -> value * value).sum();
  }

  /** As a unit that pays 1 for every fuel. */
  private static UnitCost unpriced(CostCurve curve, double minMw, double maxMw) {
    CostCurve heat =
        curve instanceof CostCurve.Fuels ranges
            ? new CostCurve.Fuels(
                ranges.fuels().stream()
                    .map(
                        fuel ->
                            new CostCurve.Fuel(fuel.toMw(), fuel.cost(), fuel.valvePoint(), null))
                    .toList())
            : curve;
    return UnitCost.of(Unit.builder("heat", minMw, maxMw, heat).build());
  }
}
