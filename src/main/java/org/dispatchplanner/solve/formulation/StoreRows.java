package org.dispatchplanner.solve.formulation;

import java.util.Arrays;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Store;
import org.dispatchplanner.solve.programme.Programme;
import org.dispatchplanner.solve.programme.Terms;

/** A store's charge, discharge, stored energy and reserve. */
final class StoreRows {
  /** Less than this, burnt by charging and discharging at once, is rounding. */
  private static final double NO_WASTE_MWH = 1e-7;

  private static final double IDLE_MW = 1e-7;

  private final Store store;
  private final Programme programme;
  private final double hours;
  private final int[] charge;
  private final int[] discharge;
  private final int[] stored;
  private final int[] charging;
  private final int[] energyRows;

  StoreRows(
      Store store,
      PowerSystem system,
      Programme programme,
      CouplingRows coupling,
      Injections injections) {
    this.store = store;
    this.programme = programme;
    hours = system.horizon().intervalHours();
    int periods = system.periodCount();
    charge = new int[periods];
    discharge = new int[periods];
    stored = new int[periods];
    charging = new int[periods];
    energyRows = new int[periods];
    Arrays.fill(charging, Programme.NONE);
    for (int period = 0; period < periods; period++) {
      charge[period] = programme.variable(0, 0, store.chargeMw().at(period));
      discharge[period] =
          programme.variable(hours * store.costPerMwh(), 0, store.dischargeMw().at(period));
      stored[period] =
          programme.variable(
              0,
              Math.max(store.minMwh(), system.endsASpan(period) ? store.finalMwh() : 0),
              store.capacityMwh());
      injections.supply(period, store.bus(), -1, charge[period]);
      injections.supply(period, store.bus(), 1, discharge[period]);
      addEnergyBalance(period);
      addReserve(period, coupling);
    }
  }

  /**
   * What it holds is what it kept, plus what is charged and flows in, less what is drawn and spilt.
   */
  private void addEnergyBalance(int period) {
    double kept = store.keptShare(hours);
    double inflowMwh = hours * store.inflowMw().at(period);
    double levelMwh = inflowMwh + (period == 0 ? kept * store.initialMwh() : 0);
    Terms energy =
        new Terms()
            .plus(1, stored[period])
            .plus(-kept, period == 0 ? Programme.NONE : stored[period - 1])
            .plus(-hours * store.chargeEfficiency(), charge[period])
            .plus(hours / store.dischargeEfficiency(), discharge[period])
            .plus(1, inflowMwh > 0 ? programme.variable(0, 0, inflowMwh) : Programme.NONE);
    energyRows[period] = programme.row(levelMwh, energy, levelMwh);
  }

  /** Within its power, and what its energy could deliver for an hour. */
  private void addReserve(int period, CouplingRows coupling) {
    if (store.maxReserveMw() == 0
        || coupling.row(CouplingRows.Kind.RESERVE, period) == Programme.NONE) {
      return;
    }
    double dischargeMw = store.dischargeMw().at(period);
    int reserve =
        programme.variable(
            0, 0, Math.min(store.maxReserveMw(), dischargeMw + store.chargeMw().at(period)));
    coupling.add(CouplingRows.Kind.RESERVE, period, 1, reserve);
    programme.atMost(
        new Terms().plus(1, reserve).plus(1, discharge[period]).plus(-1, charge[period]),
        dischargeMw);
    programme.atMost(
        new Terms().plus(1, reserve).plus(-store.dischargeEfficiency(), stored[period]),
        -store.dischargeEfficiency() * store.minMwh());
  }

  /**
   * A binary keeps it from doing both. One that loses nothing needs none, as only its net output
   * matters.
   */
  void addDirections() {
    for (int period = 0; period < charge.length; period++) {
      double chargeMw = store.chargeMw().at(period);
      double dischargeMw = store.dischargeMw().at(period);
      if (wasteMwhPerMw() > 0 && chargeMw > 0 && dischargeMw > 0) {
        charging[period] = programme.whole(0, 0, 1);
        programme.atMost(new Terms().plus(1, charge[period]).plus(-chargeMw, charging[period]), 0);
        programme.atMost(
            new Terms().plus(1, discharge[period]).plus(dischargeMw, charging[period]),
            dischargeMw);
      }
    }
  }

  /** Gives a period's binary the value that goes with a net output. */
  void setDirection(int period, double netMw, Terms values) {
    if (charging[period] != Programme.NONE) {
      values.set(charging[period], netMw < 0 ? 1 : 0);
    }
  }

  private double wasteMwhPerMw() {
    return hours * (1 / store.dischargeEfficiency() - store.chargeEfficiency());
  }

  /**
   * Where the values charge and discharge at once, forbids one of the two from now on, and says so.
   * It keeps the direction of a known output if there is one, and else that in which the stored
   * energy moves.
   */
  boolean forbidWaste(int period, double[] values, double knownMw) {
    double chargeMw = values[charge[period]];
    double dischargeMw = values[discharge[period]];
    if (Math.min(chargeMw, dischargeMw) * wasteMwhPerMw() <= NO_WASTE_MWH) {
      return false;
    }
    boolean charges =
        Math.abs(knownMw) > IDLE_MW
            ? knownMw < 0
            : chargeMw * store.chargeEfficiency() > dischargeMw / store.dischargeEfficiency();
    programme.setBounds(charges ? discharge[period] : charge[period], 0, 0);
    return true;
  }

  /** Lets it end below its final level, at a cost for each MWh. */
  void relaxFinalLevel(int period) {
    int last = stored[period];
    programme.setBounds(last, store.minMwh(), store.capacityMwh());
    programme.row(
        store.finalMwh(),
        new Terms().plus(1, last).plus(1, programme.variable(1, 0, store.finalMwh())),
        Programme.INFINITY);
  }

  Profile storedPerMwh(double[] duals) {
    return Profile.of(Arrays.stream(energyRows).mapToDouble(row -> -duals[row]).toArray());
  }

  double netMw(int period, double[] values) {
    return values[discharge[period]] - values[charge[period]];
  }

  double storedMwh(int period, double[] values) {
    return values[stored[period]] + 0.0;
  }
}
