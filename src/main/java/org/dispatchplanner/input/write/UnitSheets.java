package org.dispatchplanner.input.write;

import static org.dispatchplanner.input.write.SheetWriter.Allowed.NOT_NEGATIVE;
import static org.dispatchplanner.input.write.SheetWriter.Allowed.NUMBER;
import static org.dispatchplanner.input.write.SheetWriter.Allowed.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispatchplanner.input.write.SheetWriter.Heading;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.ValvePoint;
import org.jspecify.annotations.Nullable;

/** The sheets of units, and of the curves that take more than one row. */
final class UnitSheets {
  private static final Heading NAME =
      new Heading("Unit", TEXT, "The unit's name, the same on every sheet.");
  private static final Heading PRICE =
      new Heading(
          "Fuel price",
          NOT_NEGATIVE,
          "Multiplies the curve, which is then heat input. Blank when the curve is in money.");
  private static final List<Heading> CURVE =
      List.of(
          new Heading(
              "Constant (per h)",
              NUMBER,
              "Money or heat per hour at no load. With P in MW, the curve is constant + linear P + quadratic P²."),
          new Heading("Linear (per MWh)", NUMBER, "Money or heat per MWh."),
          new Heading("Quadratic (per MW²h)", NUMBER, "0 for a straight line."),
          new Heading(
              "Valve amplitude (per h)",
              NUMBER,
              "The height of the valve-point ripple. Blank for none."),
          new Heading("Valve frequency (rad/MW)", NUMBER, "Blank for no valve points."));
  private static final List<Heading> LIMITS =
      List.of(
          NAME,
          new Heading(
              "Min (MW)", NOT_NEGATIVE, "The lowest output while the unit runs. It may be 0."),
          new Heading("Max (MW)", NOT_NEGATIVE, "The highest output."));
  private static final List<Heading> OPERATION =
      List.of(
          PRICE,
          new Heading("O&M cost (per MWh)", NUMBER, "Added to the cost after the fuel is priced."),
          new Heading("Ramp up (MW/h)", NOT_NEGATIVE, "Blank for no limit."),
          new Heading("Ramp down (MW/h)", NOT_NEGATIVE, "Blank for no limit."),
          new Heading(
              "Initial output (MW)",
              NOT_NEGATIVE,
              "The output just before the first period. Blank if it is not known."),
          new Heading(
              "Prohibited zones (MW)",
              TEXT,
              "Ranges that the unit must avoid, such as [210, 240] [350, 380]."),
          new Heading(
              "Available (MW)",
              NOT_NEGATIVE,
              "A ceiling for every period; 0 turns the unit off. For one that changes, use the Availability sheet."),
          new Heading(
              "Max reserve (MW)",
              NOT_NEGATIVE,
              "The most spinning reserve that the unit can hold. Blank for no limit."),
          new Heading(
              "Start limit (MW)",
              NOT_NEGATIVE,
              "The ceiling in the first period after an off one."),
          new Heading(
              "Stop limit (MW)",
              NOT_NEGATIVE,
              "The ceiling in the last period before an off one."));

  private UnitSheets() {}

  static void units(SheetWriter sheet, List<Unit> units) {
    sheet.headings(Stream.of(LIMITS, CURVE, OPERATION).flatMap(List::stream).toList());
    for (Unit unit : units) {
      List<@Nullable Object> row =
          new ArrayList<>(List.of(unit.name(), unit.minMw(), unit.maxMw()));
      row.addAll(
          unit.curve() instanceof CostCurve.Polynomial curve
              ? terms(curve.cost(), curve.valvePoint())
              : Collections.nCopies(CURVE.size(), ""));
      row.add(unit.fuelPrice() == 1 ? null : unit.fuelPrice());
      row.add(unit.omCostPerMwh() == 0 ? null : unit.omCostPerMwh());
      row.add(unit.rampUpMwPerH());
      row.add(unit.rampDownMwPerH());
      row.add(unit.initialMw());
      row.add(
          unit.prohibitedZones().stream()
              .map(
                  zone ->
                      "[" + Figures.exact(zone.lowMw()) + ", " + Figures.exact(zone.highMw()) + "]")
              .collect(Collectors.joining(" ")));
      row.add(unit.availableMw().isConstant() ? unit.availableMw().at(0) : null);
      row.addAll(List.of(unit.maxReserveMw(), unit.startLimitMw(), unit.stopLimitMw()));
      sheet.row(row);
    }
  }

  private static List<Object> terms(Quadratic cost, @Nullable ValvePoint valve) {
    return List.of(
        cost.constant(),
        cost.linear(),
        cost.quadratic(),
        valve == null ? "" : valve.amplitude(),
        valve == null ? "" : valve.frequencyRadPerMw());
  }

  static void points(SheetWriter sheet, List<Unit> units) {
    sheet.headings(
        List.of(
            NAME,
            new Heading(
                "Output (MW)",
                NUMBER,
                "A row for each point, from the unit's minimum to its maximum."),
            new Heading(
                "Cost (per h)",
                NUMBER,
                "Money per hour at this output; or heat, if the unit has a fuel price.")));
    for (Unit unit : units) {
      if (unit.curve() instanceof CostCurve.Points curve) {
        curve.points().forEach(point -> sheet.row(unit.name(), point.mw(), point.perHour()));
      }
    }
  }

  static void fuels(SheetWriter sheet, List<Unit> units) {
    Heading end =
        new Heading(
            "Up to (MW)",
            NOT_NEGATIVE,
            "Where this fuel's range ends. The first starts at the unit's minimum.");
    sheet.headings(
        Stream.of(List.of(NAME, end), CURVE, List.of(PRICE)).flatMap(List::stream).toList());
    for (Unit unit : units) {
      for (CostCurve.Fuel fuel :
          unit.curve() instanceof CostCurve.Fuels curve
              ? curve.fuels()
              : List.<CostCurve.Fuel>of()) {
        List<@Nullable Object> row = new ArrayList<>(List.of(unit.name(), fuel.toMw()));
        row.addAll(terms(fuel.cost(), fuel.valvePoint()));
        row.add(fuel.fuelPrice());
        sheet.row(row);
      }
    }
  }
}
