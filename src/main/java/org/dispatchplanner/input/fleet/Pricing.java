package org.dispatchplanner.input.fleet;

import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.table.Measure;

/** How a fuel price meets a curve: whether it applies at all, and in which unit of heat. */
final class Pricing {
  private static final double GJ_PER_MWH = 3.6;

  private Pricing() {}

  static boolean isHeat(Column curve) {
    return curve.is(Field.EFFICIENCY)
        || curve.measure().isHeat()
        || (!curve.measure().isMoney()
            && curve.mentions("heat", "hr", "ihr", "ahr", "input", "io", "consumption", "use"));
  }

  /** What to multiply the price by, to have it per unit of the curve; NaN if it does not apply. */
  static double factor(Column price, Column curve, ReadingLog log) {
    Measure paid = price.measure();
    boolean forHeat = paid.is(Measure.Trait.PER_HEAT) || paid.power() == -1;
    if (curve.measure().isMoney() && forHeat && paid.power() == 0) {
      log.warn(
          price.label.place()
              + ": "
              + price.quoted()
              + " was not applied, because the curves are in money already");
      return Double.NaN;
    }
    boolean calledMoney = curve.mentions("cost", "price");
    boolean allIn = curve.is(Field.LINEAR) && curve.rank() > 0;
    if (!isHeat(curve)
        && (paid.power() == -1 || allIn || (calledMoney && (forHeat || price.mentions("cost"))))) {
      log.problem(
          price.label.place(),
          "it is not clear whether "
              + price.quoted()
              + " multiplies the curves; give the curves' unit, such as ($/MWh) or (MMBtu/MWh), or map the column to ignore with --columns");
    } else if (curve.measure().isMoney()
        || (calledMoney && !isHeat(curve) && !curve.is(Field.HOURLY))) {
      log.warn(
          price.label.place()
              + ": the curves are in money, and were multiplied by "
              + price.quoted());
    }
    double curveGj = curve.is(Field.EFFICIENCY) ? GJ_PER_MWH : curve.measure().heatGj();
    double paidGj = paid.power() == -1 ? GJ_PER_MWH : paid.heatGj();
    if ((curveGj == 0 && paid.power() == -1 && isHeat(curve))
        || (curve.is(Field.EFFICIENCY) && paidGj == 0)) {
      log.problem(
          price.label.place(),
          price.quoted()
              + " and "
              + curve.quoted()
              + " may be in different units of heat; give the unit in both headers");
    }
    return curveGj > 0 && paidGj > 0 ? curveGj / paidGj : 1;
  }
}
