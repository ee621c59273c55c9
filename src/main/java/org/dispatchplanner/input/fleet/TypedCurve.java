package org.dispatchplanner.input.fleet;

import java.util.List;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.Measure;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.ValvePoint;

/** The curve that one cell holds, in its header's units. */
final class TypedCurve {
  private TypedCurve() {}

  static CostCurve read(UnitRows.Entry entry, Quantities quantities) {
    Cell cell = entry.cell();
    Column column = entry.column();
    Measure measure = column.measure();
    CostCurve.Polynomial equation =
        cell.isText() || cell.number() == 0 ? CurveText.equation(cell.text()) : null;
    List<PairText.Pair> pairs = cell.isText() ? PairText.points(cell.text()) : null;
    if (equation != null && measure.power() == 0 && !column.mentions("incremental")) {
      Quadratic cost = equation.cost();
      ValvePoint valve = equation.valvePoint();
      return new CostCurve.Polynomial(
          new Quadratic(
              measure.apply(cost.constant()),
              measure.apply(cost.linear()),
              measure.apply(cost.quadratic())),
          valve == null
              ? null
              : new ValvePoint(measure.apply(valve.amplitude()), valve.frequencyRadPerMw()));
    }
    if (equation != null
        && column.mentions("incremental")
        && measure.scale() == 1
        && equation.cost().quadratic() == 0
        && equation.valvePoint() == null) {
      // The slope b + 2cP is that of the curve bP + cP^2.
      return CostCurve.quadratic(0, equation.cost().constant(), equation.cost().linear() / 2);
    }
    boolean rates = measure.power() < 0;
    boolean unclear =
        (column.mentions("rate", "hr") && !rates && measure.time() == 0)
            || (rates && !Pricing.isHeat(column));
    if (equation == null && pairs != null && !unclear) {
      return new CostCurve.Points(
          pairs.stream()
              .map(
                  pair ->
                      new CostCurve.Point(
                          pair.first(), measure.apply(pair.second()) * (rates ? pair.first() : 1)))
              .toList());
    }
    quantities.reject(
        entry,
        equation == null && pairs == null
            ? "write an equation such as 240 + 7P + 0.007P^2, or points such as (50, 610) (200, 2150)"
            : "the header must show that the curve is per hour, as in ($/h) or (MMBtu/h), or that its points are average heat rates, as in (Btu/kWh)");
    return CostCurve.quadratic(0, 0, 0);
  }
}
