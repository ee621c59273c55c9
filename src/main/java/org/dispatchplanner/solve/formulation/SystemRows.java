package org.dispatchplanner.solve.formulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.model.OtherSupply;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.solve.LimitPrices;
import org.dispatchplanner.solve.network.MonitoredLines;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.programme.Programme;
import org.dispatchplanner.solve.programme.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Every subject besides the units themselves and the losses, a line each. All methods share it,
 * whatever their model of a unit.
 */
public final class SystemRows {

  /** Its rows come only with {@link NetworkRows#connect}. */
  public final NetworkRows network;

  private final PowerSystem system;
  private final Programme programme;
  private final List<StoreRows> stores;
  private final List<MarketRows> markets;
  private final LostLoadRows lostLoad;

  /** By span. */
  private final List<Map<String, Integer>> budgets;

  private final List<Integer> caps;

  public SystemRows(
      PowerSystem system,
      List<UnitVariables> units,
      EmissionRows emissions,
      MonitoredLines lines,
      Programme programme,
      CouplingRows coupling) {
    this.system = system;
    this.programme = programme;
    Injections injections = new Injections(system.periodCount(), coupling, lines);
    for (UnitVariables unit : units) {
      int bus = lines.bus(system.units().get(unit.index()).bus());
      IntStream.range(0, system.periodCount())
          .forEach(period -> injections.locate(period, bus, 1, unit.output()[period]));
    }
    stores =
        system.storage().stream()
            .map(store -> new StoreRows(store, system, programme, coupling, injections))
            .toList();
    markets =
        system.markets().stream()
            .map(market -> new MarketRows(market, system, programme, injections))
            .toList();
    lostLoad = new LostLoadRows(system, programme, injections);
    network = new NetworkRows(system, lines, programme, coupling, injections, lostLoad);
    budgets =
        system.budgetSpans().stream()
            .map(span -> EnergyBudgetRows.add(system, span, units, programme))
            .toList();
    caps =
        system.budgetSpans().stream().map(span -> emissions.add(span, units, programme)).toList();
  }

  /** Without this or {@link #forbidWaste}, a store may charge and discharge at once. */
  void addDirections() {
    stores.forEach(StoreRows::addDirections);
  }

  void setDirections(Schedule schedule, Terms values) {
    for (int store = 0; store < stores.size(); store++) {
      for (int period = 0; period < system.periodCount(); period++) {
        stores
            .get(store)
            .setDirection(period, schedule.otherSupply(period).storageMw().get(store), values);
      }
    }
  }

  /**
   * Holds each store to one direction wherever the values use both, in a way that a known schedule
   * keeps. False if they never do.
   */
  public boolean forbidWaste(double[] values, @Nullable Schedule known) {
    boolean wastes = false;
    for (int store = 0; store < stores.size(); store++) {
      for (int period = 0; period < system.periodCount(); period++) {
        wastes |=
            stores
                .get(store)
                .forbidWaste(
                    period,
                    values,
                    known == null ? 0 : known.otherSupply(period).storageMw().get(store));
      }
    }
    return wastes;
  }

  /** Lets the stores' final levels and the energy budgets be missed, at a cost of 1 a MWh. */
  public void relaxEnergyLimits() {
    system
        .budgetSpans()
        .forEach(span -> stores.forEach(store -> store.relaxFinalLevel(span.to() - 1)));
    budgets.forEach(
        rows ->
            rows.values()
                .forEach(
                    row ->
                        programme
                            .rows()
                            .get(row)
                            .terms()
                            .plus(-1, programme.variable(1, 0, Programme.INFINITY))));
  }

  /**
   * Raises the cap and the budgets a little, so that their duals are the value of more, and not of
   * less.
   */
  public void raiseLimits(double by) {
    Stream.concat(budgets.get(0).values().stream(), Stream.of(caps.get(0)))
        .filter(row -> row != Programme.NONE)
        .forEach(row -> programme.raiseUpper(row, by));
  }

  /** Of the plan's own periods. */
  public LimitPrices limitPrices(double[] duals) {
    IntToDoubleFunction saving = row -> -duals[row] < Precision.NO_PRICE ? 0 : -duals[row];
    Map<String, Double> perMwh = new LinkedHashMap<>();
    budgets.get(0).forEach((name, row) -> perMwh.put(name, saving.applyAsDouble(row)));
    return new LimitPrices(
        system.emissions().hasCap() ? saving.applyAsDouble(caps.get(0)) : null, perMwh);
  }

  /** By store: what one more MWh in it would save. */
  public List<Profile> storedPerMwh(double[] duals) {
    return stores.stream().map(store -> store.storedPerMwh(duals)).toList();
  }

  /** The units' schedule, with the storage, trade and lost load of the values. */
  public Schedule complete(Schedule units, double[] values) {
    return units.withOtherSupply(
        IntStream.range(0, system.periodCount())
            .mapToObj(
                period ->
                    new OtherSupply(
                        stores.stream().map(store -> store.netMw(period, values)).toList(),
                        stores.stream().map(store -> store.storedMwh(period, values)).toList(),
                        markets.stream().map(market -> market.netMw(period, values)).toList(),
                        lostLoad.totalMw(period, values),
                        lostLoad.byBusMw(period, values),
                        network.linkMw(period, values)))
            .toList());
  }
}
