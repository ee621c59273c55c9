package org.dispatchplanner.verify;

import java.util.List;
import java.util.Objects;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.ValvePoint;
import org.jspecify.annotations.Nullable;

/** A running unit's cost per hour, straight from the figures that the user gave. */
public final class TrueCost {
  private TrueCost() {}

  /** Outside the unit's limits, the nearest stretch of its curve is extended. */
  public static double perHour(Unit unit, double mw) {
    return fuelCost(unit, mw) + unit.omCostPerMwh() * mw;
  }

  private static double fuelCost(Unit unit, double mw) {
    if (unit.curve() instanceof CostCurve.Polynomial curve) {
      return unit.fuelPrice() * formula(curve.cost(), curve.valvePoint(), unit.minMw(), mw);
    }
    if (unit.curve() instanceof CostCurve.Points curve) {
      return unit.fuelPrice() * interpolate(curve.points(), mw);
    }
    List<CostCurve.Fuel> fuels = ((CostCurve.Fuels) unit.curve()).fuels();
    double cheapest = Double.POSITIVE_INFINITY;
    double fromMw = unit.minMw();
    for (int k = 0; k < fuels.size(); k++) {
      CostCurve.Fuel fuel = fuels.get(k);
      if ((k == 0 || mw >= fromMw - Check.TOLERANCE_MW)
          && (k == fuels.size() - 1 || mw <= fuel.toMw() + Check.TOLERANCE_MW)) {
        double price = Objects.requireNonNullElse(fuel.fuelPrice(), unit.fuelPrice());
        cheapest = Math.min(cheapest, price * formula(fuel.cost(), fuel.valvePoint(), fromMw, mw));
      }
      fromMw = fuel.toMw();
    }
    return cheapest;
  }

  private static double formula(
      Quadratic cost, @Nullable ValvePoint valve, double startMw, double mw) {
    double ripple =
        valve == null
            ? 0
            : Math.abs(
                valve.amplitude() * StrictMath.sin(valve.frequencyRadPerMw() * (startMw - mw)));
    return cost.constant() + cost.linear() * mw + cost.quadratic() * mw * mw + ripple;
  }

  private static double interpolate(List<CostCurve.Point> points, double mw) {
    int next = 1;
    while (next < points.size() - 1 && mw > points.get(next).mw()) {
      next++;
    }
    CostCurve.Point from = points.get(next - 1);
    CostCurve.Point to = points.get(next);
    return from.perHour()
        + (to.perHour() - from.perHour()) * (mw - from.mw()) / (to.mw() - from.mw());
  }
}
