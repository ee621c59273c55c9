package org.dispatchplanner.repair;

import java.util.Arrays;
import java.util.List;
import org.dispatchplanner.model.Band;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;

/**
 * One period's constraints, laid out by unit for the hot loops.
 *
 * <p>A unit holds its full share of reserve up to its knee, and one MW less for each MW above. So
 * the reserve is met while the outputs above the knees add up to no more than {@link #spareMw}.
 */
final class Period {
  final double demandMw;
  final double toleranceMw;
  final boolean[] on;

  /** Only outputs that the unit can reach from its start and carry on from to the last period. */
  final Bands[] bands;

  final double[] lowMw;
  final double[] highMw;
  final double[] riseMw;
  final double[] fallMw;

  /** Infinite when no reserve is required. */
  final double[] kneeMw;

  final double spareMw;

  private Period(PowerSystem system, List<OperatingLimits> limits, int period, Bands[] bands) {
    int units = bands.length;
    this.demandMw = system.demandMw().at(period);
    this.toleranceMw = Tolerance.ofTotal(demandMw);
    this.bands = bands;
    on = new boolean[units];
    lowMw = new double[units];
    highMw = new double[units];
    riseMw = new double[units];
    fallMw = new double[units];
    kneeMw = new double[units];
    double requiredMw = system.reserve().requiredMw().at(period);
    double mostReserveMw = 0;
    for (int unit = 0; unit < units; unit++) {
      OperatingLimits own = limits.get(unit);
      on[unit] = own.isOn(period);
      lowMw[unit] = bands[unit].isEmpty() ? own.lowMw(period) : bands[unit].lowMw();
      highMw[unit] = bands[unit].isEmpty() ? own.lowMw(period) : bands[unit].highMw();
      riseMw[unit] = own.riseMw(period);
      fallMw[unit] = own.fallMw(period);
      double shareMw = own.reserveMw(period, lowMw[unit]);
      kneeMw[unit] = requiredMw > 0 ? own.highMw(period) - shareMw : Double.POSITIVE_INFINITY;
      mostReserveMw += shareMw;
    }
    spareMw = requiredMw > 0 ? mostReserveMw - requiredMw : Double.POSITIVE_INFINITY;
  }

  static Period[] allOf(PowerSystem system) {
    List<OperatingLimits> limits = OperatingLimits.of(system);
    Bands[][] bands = new Bands[system.periodCount()][system.unitCount()];
    for (int unit = 0; unit < system.unitCount(); unit++) {
      Bands[] viable = viableBands(limits.get(unit), system.periodCount());
      for (int period = 0; period < viable.length; period++) {
        bands[period][unit] = viable[period];
      }
    }
    Period[] periods = new Period[bands.length];
    Arrays.setAll(periods, period -> new Period(system, limits, period, bands[period]));
    return periods;
  }

  private static Bands[] viableBands(OperatingLimits limits, int periodCount) {
    Bands[] viable = new Bands[periodCount];
    Bands before = Bands.of(List.of(new Band(limits.initialMw(), limits.initialMw())));
    for (int period = 0; period < periodCount; period++) {
      List<Band> allowed =
          limits.isOn(period)
              ? limits.bandsWithin(limits.lowMw(period), limits.highMw(period))
              : List.of(new Band(0, 0));
      viable[period] = Bands.of(allowed).near(before, limits.fallMw(period), limits.riseMw(period));
      before = viable[period];
    }
    for (int next = periodCount - 1; next > 0; next--) {
      viable[next - 1] =
          viable[next - 1].near(viable[next], limits.riseMw(next), limits.fallMw(next));
    }
    return viable;
  }

  /** Whether every unit has some output open to it. */
  boolean isOpen() {
    return Arrays.stream(bands).noneMatch(Bands::isEmpty);
  }

  boolean needsReserve() {
    return spareMw != Double.POSITIVE_INFINITY;
  }

  /** The reserve held beyond what is required; negative when short. */
  double reserveMarginMw(double[] outputMw) {
    double marginMw = spareMw;
    if (needsReserve()) {
      for (int unit = 0; unit < outputMw.length; unit++) {
        marginMw -= aboveKneeMw(unit, outputMw[unit]);
      }
    }
    return marginMw;
  }

  double aboveKneeMw(int unit, double mw) {
    return mw > kneeMw[unit] ? mw - kneeMw[unit] : 0;
  }
}
