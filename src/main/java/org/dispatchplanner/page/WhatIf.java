package org.dispatchplanner.page;

import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.Spelling;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;

/**
 * Changes to a system that has been solved.
 *
 * @param unitsOut by name; they are unavailable in every period
 * @param demandPercent the rise in every period's demand
 * @param fuel the fuel type whose price changes; empty for every unit's
 * @param fuelPercent the rise in that price
 */
record WhatIf(List<String> unitsOut, double demandPercent, String fuel, double fuelPercent) {
  PowerSystem appliedTo(PowerSystem system) {
    List<String> names = system.units().stream().map(Unit::name).toList();
    unitsOut.stream()
        .filter(name -> !names.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw Problems.refusal(
                  "",
                  "there is no unit %s; %s",
                  Problems.quote(name),
                  Spelling.suggest(name, names, "choose one from the list"));
            });
    if (system.units().stream().noneMatch(this::burnsTheFuel)) {
      throw Problems.refusal(
          "", "no unit burns %s; choose a fuel from the list", Problems.quote(fuel));
    }
    if (inWords().isEmpty()) {
      throw new InputException("", "nothing is changed; take a unit out, or give a percentage");
    }
    double demandFactor = factor("demand", demandPercent);
    return system.toBuilder()
        .units(system.units().stream().map(this::changed).toList())
        .demandMw(
            system.demandMw().isConstant()
                ? Profile.constant(system.demandMw().at(0) * demandFactor)
                : Profile.of(system.demandMw().stream().map(mw -> mw * demandFactor).toArray()))
        .build();
  }

  private static double factor(String what, double percent) {
    if (!(percent > -100 && Double.isFinite(percent))) {
      throw Problems.refusal(
          "", "the %s changes by %s%%; give a change above -100%%", what, percent);
    }
    return (100 + percent) / 100;
  }

  private boolean burnsTheFuel(Unit unit) {
    return fuel.isEmpty() || unit.fuelType().strip().equalsIgnoreCase(fuel);
  }

  private Unit changed(Unit unit) {
    Unit.Builder changed = unit.toBuilder();
    if (unitsOut.contains(unit.name())) {
      changed.availableMw(Profile.ZERO);
    }
    if (fuelPercent != 0 && burnsTheFuel(unit)) {
      double factor = factor("fuel's price", fuelPercent);
      changed.fuelPrice(unit.fuelPrice() * factor);
      if (unit.curve() instanceof CostCurve.Fuels curve) {
        changed.curve(
            new CostCurve.Fuels(
                curve.fuels().stream()
                    .map(
                        range ->
                            new CostCurve.Fuel(
                                range.toMw(),
                                range.cost(),
                                range.valvePoint(),
                                range.fuelPrice() == null ? null : range.fuelPrice() * factor))
                    .toList()));
      }
    }
    return changed.build();
  }

  /** Such as "G3 is out" and "demand rises by 5%". */
  List<String> inWords() {
    List<String> changes = new ArrayList<>();
    if (!unitsOut.isEmpty()) {
      changes.add(String.join(", ", unitsOut) + (unitsOut.size() == 1 ? " is out" : " are out"));
    }
    if (demandPercent != 0) {
      changes.add("demand " + moves(demandPercent));
    }
    if (fuelPercent != 0) {
      changes.add(
          "the price of " + (fuel.isEmpty() ? "every fuel " : fuel + " ") + moves(fuelPercent));
    }
    return changes;
  }

  private static String moves(double percent) {
    return (percent > 0 ? "rises by " : "falls by ") + Figures.exact(Math.abs(percent)) + "%";
  }
}
