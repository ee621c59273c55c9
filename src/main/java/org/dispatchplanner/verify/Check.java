package org.dispatchplanner.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.Losses;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.Zone;
import org.jspecify.annotations.Nullable;

/** Works out a schedule's true cost, and every constraint that it breaks. */
public final class Check {
  /** Every constraint must hold to this. */
  public static final double TOLERANCE_MW = 1e-6;

  private final PowerSystem system;
  private final Schedule schedule;
  private final double hours;
  private final double[] unitCosts;
  private final List<Violation> violations = new ArrayList<>();
  private final Map<Constraint, Double> worstResidualMw = new EnumMap<>(Constraint.class);

  private Check(PowerSystem system, Schedule schedule) {
    this.system = system;
    this.schedule = schedule;
    this.hours = system.horizon().intervalHours();
    this.unitCosts = new double[system.unitCount()];
    for (Constraint constraint : Constraint.values()) {
      worstResidualMw.put(constraint, 0.0);
    }
  }

  /**
   * Checks a schedule.
   *
   * @throws IllegalArgumentException when its periods or units are not the system's in number
   */
  public static Audit audit(PowerSystem system, Schedule schedule) {
    if (schedule.periodCount() != system.periodCount()
        || schedule.unitCount() != system.unitCount()) {
      throw new IllegalArgumentException(
          "the schedule has "
              + schedule.periodCount()
              + " period(s) of "
              + schedule.unitCount()
              + " unit(s), but the system has "
              + system.periodCount()
              + " of "
              + system.unitCount());
    }
    Check check = new Check(system, schedule);
    List<Audit.Period> periods = new ArrayList<>();
    double totalCost = 0;
    for (int period = 0; period < system.periodCount(); period++) {
      periods.add(check.auditPeriod(period));
      totalCost += periods.get(period).cost();
    }
    return new Audit(
        totalCost,
        periods,
        Arrays.stream(check.unitCosts).boxed().toList(),
        check.violations,
        check.worstResidualMw);
  }

  private Audit.Period auditPeriod(int period) {
    double cost = 0;
    double generationMw = 0;
    double reserveMw = 0;
    for (int index = 0; index < system.unitCount(); index++) {
      Unit unit = system.units().get(index);
      double mw = schedule.outputMw(period, index);
      generationMw += mw;
      if (!runs(unit, period)) {
        require(
            Constraint.OUTAGE,
            period,
            unit,
            Math.abs(mw),
            () -> "is off but produces " + Figures.mw(mw));
        continue;
      }
      checkRange(unit, period, mw);
      checkRamps(index, period, mw);
      double unitCost = hours * TrueCost.perHour(unit, mw);
      unitCosts[index] += unitCost;
      cost += unitCost;
      reserveMw += reserveHeldMw(unit, period, mw);
    }
    double lossMw = lossMw(period);
    Audit.Period totals =
        new Audit.Period(
            cost,
            generationMw,
            lossMw,
            system.demandMw().at(period) + lossMw - generationMw,
            reserveMw);
    checkTotals(period, totals);
    return totals;
  }

  private void checkTotals(int period, Audit.Period totals) {
    double missMw = Math.abs(totals.shortfallMw());
    require(
        Constraint.BALANCE,
        period,
        null,
        missMw,
        () ->
            "generation is "
                + Figures.mw(missMw)
                + (totals.shortfallMw() > 0 ? " short of" : " above")
                + " demand plus losses");
    double requiredMw = system.reserve().requiredMw().at(period);
    if (requiredMw > 0) {
      require(
          Constraint.RESERVE,
          period,
          null,
          requiredMw - totals.reserveHeldMw(),
          () ->
              "the units hold "
                  + Figures.mw(totals.reserveHeldMw())
                  + " of the "
                  + Figures.mw(requiredMw)
                  + " of reserve required");
    }
  }

  private void checkRange(Unit unit, int period, double mw) {
    double highestMw = highestMw(unit, period);
    require(
        Constraint.MINIMUM,
        period,
        unit,
        unit.minMw() - mw,
        () -> "at " + Figures.mw(mw) + " is below its minimum of " + Figures.mw(unit.minMw()));
    require(
        Constraint.MAXIMUM,
        period,
        unit,
        mw - highestMw,
        () -> "at " + Figures.mw(mw) + " is above its ceiling of " + Figures.mw(highestMw));
    for (Zone zone : unit.prohibitedZones()) {
      require(
          Constraint.ZONE,
          period,
          unit,
          Math.min(mw - zone.lowMw(), zone.highMw() - mw),
          () ->
              "at "
                  + Figures.mw(mw)
                  + " is inside its prohibited zone from "
                  + Figures.mw(zone.lowMw())
                  + " to "
                  + Figures.mw(zone.highMw()));
    }
  }

  private void checkRamps(int index, int period, double mw) {
    Unit unit = system.units().get(index);
    Double initialMw = unit.initialMw();
    if (wasOff(unit, period) || (period == 0 && initialMw == null)) {
      return;
    }
    double beforeMw =
        period == 0 ? Objects.requireNonNull(initialMw) : schedule.outputMw(period - 1, index);
    double derateMw =
        Math.max(
            0, (period == 0 ? beforeMw : ceilingMw(unit, period - 1)) - ceilingMw(unit, period));
    double upMw = unit.rampUpMwPerH() * hours;
    double downMw = unit.rampDownMwPerH() * hours + derateMw;
    require(
        Constraint.RAMP_UP,
        period,
        unit,
        mw - beforeMw - upMw,
        () ->
            "rises from "
                + Figures.mw(beforeMw)
                + " to "
                + Figures.mw(mw)
                + ", but can rise only "
                + Figures.mw(upMw));
    require(
        Constraint.RAMP_DOWN,
        period,
        unit,
        beforeMw - mw - downMw,
        () ->
            "falls from "
                + Figures.mw(beforeMw)
                + " to "
                + Figures.mw(mw)
                + ", but can fall only "
                + Figures.mw(downMw));
  }

  /** Written so that an excess that is not a number fails. */
  private void require(
      Constraint constraint,
      int period,
      @Nullable Unit unit,
      double excessMw,
      Supplier<String> message) {
    if (excessMw <= 0) {
      return;
    }
    worstResidualMw.merge(constraint, excessMw, Math::max);
    if (!(excessMw <= TOLERANCE_MW)) {
      String name = unit == null ? null : unit.name();
      violations.add(
          new Violation(
              constraint,
              period + 1,
              name,
              excessMw,
              name == null ? message.get() : name + " " + message.get()));
    }
  }

  private static double ceilingMw(Unit unit, int period) {
    return Math.min(unit.maxMw(), unit.availableMw().at(period));
  }

  private static boolean runs(Unit unit, int period) {
    return ceilingMw(unit, period) > 0 && ceilingMw(unit, period) >= unit.minMw();
  }

  private static boolean wasOff(Unit unit, int period) {
    Double initialMw = unit.initialMw();
    return period > 0
        ? !runs(unit, period - 1)
        : initialMw != null && initialMw == 0 && unit.minMw() > 0;
  }

  private double highestMw(Unit unit, int period) {
    boolean stopsNext = period + 1 < system.periodCount() && !runs(unit, period + 1);
    double startMw = wasOff(unit, period) ? unit.startLimitMw() : Double.POSITIVE_INFINITY;
    double stopMw = stopsNext ? unit.stopLimitMw() : Double.POSITIVE_INFINITY;
    return Math.min(ceilingMw(unit, period), Math.min(startMw, stopMw));
  }

  private double reserveHeldMw(Unit unit, int period, double mw) {
    double minutes = system.reserve().deliveryMinutes();
    double inTimeMw = Double.isInfinite(minutes) ? minutes : unit.rampUpMwPerH() * minutes / 60;
    return Math.min(highestMw(unit, period) - mw, Math.min(unit.maxReserveMw(), inTimeMw));
  }

  private double lossMw(int period) {
    Losses losses = system.losses();
    if (losses == null) {
      return 0;
    }
    double base = Objects.requireNonNullElse(losses.baseMva(), 1.0);
    double perUnit = losses.b00();
    for (int row = 0; row < losses.size(); row++) {
      double rowOutput = schedule.outputMw(period, row) / base;
      perUnit += losses.b0(row) * rowOutput;
      for (int column = 0; column < losses.size(); column++) {
        perUnit += rowOutput * losses.b(row, column) * schedule.outputMw(period, column) / base;
      }
    }
    return base * perUnit;
  }
}
