package org.dispatchplanner.repair;

import java.util.SplittableRandom;
import org.dispatchplanner.model.LossFormula;
import org.dispatchplanner.model.PowerSystem;

/**
 * Moves a whole day toward feasibility at once, for days too tight to repair period by period.
 *
 * <p>This is Douglas-Rachford splitting between two sets that are each easy to project on: the
 * schedules that meet every period's demand and reserve, and those that every unit can follow.
 * Without zones or losses it converges whenever the two sets meet.
 */
final class Reflections {
  private static final int WIDEST_SHAKE_PERIODS = 8;

  private final Period[] periods;
  private final int units;
  private final Window window;
  private final RampChain chain;
  private final Projection[] projections;
  private final double[] periodWantedMw;
  private final double[] periodMw;
  private final double[] unitWantedMw;
  private final double[] unitMw;
  private final double[] driverMw;
  private final double[] balancedMw;
  private final double[] followableMw;
  private Drift drift;

  Reflections(PowerSystem system, Period[] periods, double[] startMw) {
    this.periods = periods;
    units = system.unitCount();
    window = new Window(units);
    chain = new RampChain(periods);
    periodWantedMw = new double[units];
    periodMw = new double[units];
    unitWantedMw = new double[periods.length];
    unitMw = new double[periods.length];
    driverMw = startMw.clone();
    drift = new Drift(driverMw);
    balancedMw = new double[startMw.length];
    followableMw = new double[startMw.length];
    Delivery delivery = new Delivery(LossFormula.of(system.losses()), units);
    projections = new Projection[periods.length];
    for (int period = 0; period < periods.length; period++) {
      projections[period] =
          new Projection(periods[period], window, delivery, periodWantedMw, periodMw);
    }
  }

  /** One round. Returns false when some period cannot be met even by itself. */
  boolean step() {
    for (int period = 0; period < periods.length; period++) {
      window.open(periods[period]);
      System.arraycopy(driverMw, period * units, periodWantedMw, 0, units);
      if (!projections[period].project()) {
        return false;
      }
      System.arraycopy(periodMw, 0, balancedMw, period * units, units);
    }
    for (int unit = 0; unit < units; unit++) {
      for (int period = 0, at = unit; period < periods.length; period++, at += units) {
        unitWantedMw[period] = 2 * balancedMw[at] - driverMw[at];
      }
      chain.project(unit, unitWantedMw, unitMw);
      for (int period = 0, at = unit; period < periods.length; period++, at += units) {
        followableMw[at] = unitMw[period];
        driverMw[at] += unitMw[period] - balancedMw[at];
      }
    }
    return true;
  }

  /** Hurries a slow drift along. Returns false when the rounds are stuck. */
  boolean leap() {
    return drift.extend(driverMw);
  }

  /** Starts again from the latest schedule, with random outputs around its worst period. */
  void shake(SplittableRandom random) {
    int worst = 0;
    for (int at = 1; at < driverMw.length; at++) {
      if (gapMw(at) > gapMw(worst)) {
        worst = at;
      }
    }
    System.arraycopy(followableMw, 0, driverMw, 0, driverMw.length);
    int from = Math.max(0, worst / units - random.nextInt(WIDEST_SHAKE_PERIODS));
    int to = Math.min(periods.length - 1, worst / units + random.nextInt(WIDEST_SHAKE_PERIODS));
    for (int unit = 0; unit < units; unit++) {
      double share = random.nextDouble();
      for (int period = from; period <= to; period++) {
        double lowMw = periods[period].lowMw[unit];
        driverMw[period * units + unit] = lowMw + share * (periods[period].highMw[unit] - lowMw);
      }
    }
    drift = new Drift(driverMw);
  }

  private double gapMw(int at) {
    return Math.abs(followableMw[at] - balancedMw[at]);
  }

  /** The latest schedule that every unit can follow. The next step overwrites it. */
  double[] followableMw() {
    return followableMw;
  }
}
