package org.dispatchplanner.daily.inputs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dispatchplanner.input.Problems;
import org.dispatchplanner.input.UnitNames;
import org.dispatchplanner.input.draft.CurveUnit;
import org.dispatchplanner.input.series.Moment;
import org.dispatchplanner.input.series.Series;
import org.dispatchplanner.input.system.Fleet;
import org.dispatchplanner.input.table.Cell;
import org.dispatchplanner.input.table.Measure;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Fuel prices by unit or by fuel type: a row for each, with or without a date, or a column for
 * each. A unit's own price outranks its fuel's.
 */
final class FuelPrices {
  static final String HEADERS = "unit, fuel price; or date, and then the units' names";

  static final ListFile.Column FUEL = new ListFile.Column("fuel", "fuel( type)?|commodity");
  private static final ListFile.Column PRICE =
      new ListFile.Column("fuel price", "((fuel|gas) )?price|fuel cost");

  /** The date is null in a file that has none. */
  private record Quote(Cell name, @Nullable LocalDate date, Series column, Cell price) {
    boolean holdsOn(LocalDate day) {
      return date == null || date.equals(day);
    }
  }

  private final Path path;
  private final List<Quote> quotes = new ArrayList<>();

  FuelPrices(Path path, ListFile file) {
    this.path = path;
    Series dateColumn = file.find(ListFile.DATE).orElse(null);
    Series names = file.find(ListFile.UNIT).or(() -> file.find(FUEL)).orElse(null);
    List<Series> prices =
        names != null
            ? List.of(file.require(PRICE))
            : file.columns().stream()
                .filter(column -> !column.equals(dateColumn) && column.hasFigures())
                .toList();
    file.requireNoneThatMatter(
        Stream.concat(Stream.of(names, dateColumn), prices.stream()).toList());
    Map<Cell, Moment> dates = dateColumn == null ? Map.of() : ListFile.dates(dateColumn);
    for (Series column : prices) {
      for (int row = 0; row < file.rowCount(); row++) {
        Moment moment = dateColumn == null ? null : dates.get(dateColumn.cells().get(row));
        quotes.add(
            new Quote(
                names == null ? column.label() : names.cells().get(row),
                moment == null ? null : moment.local().toLocalDate(),
                column,
                column.cells().get(row)));
      }
    }
  }

  /** The fleet at a day's prices. A unit that the file ever prices must have one for this day. */
  List<Unit> applyTo(Fleet system, LocalDate date, Consumer<String> warnings) {
    Day day = new Day(system, date);
    quotes.forEach(day::take);
    Map<String, Double> prices = day.prices();
    List<String> unpriced =
        day.everPriced.stream().filter(name -> !prices.containsKey(name)).toList();
    if (quotes.isEmpty() || !unpriced.isEmpty()) {
      day.problems.add(
          path.toString(),
          "there is no fuel price for "
              + date
              + (prices.isEmpty() ? "" : " for " + String.join(", ", unpriced))
              + "; add it, since another day's is never used instead");
    }
    day.problems.throwIfAny();
    return day.fleet.stream().map(unit -> priced(unit, prices.get(unit.name()), warnings)).toList();
  }

  /** What the quotes say of one day, by the name of each unit. */
  private static final class Day {
    private final Fleet system;
    private final LocalDate date;
    private final List<Unit> fleet;
    private final UnitNames<Unit> units;
    private final UnitNames<String> fuels;
    private final Problems problems = new Problems();
    private final Map<String, Double> byUnit = new HashMap<>();
    private final Map<String, Double> byFuel = new HashMap<>();
    private final Set<String> everPriced = new LinkedHashSet<>();
    private final Set<String> everOwn = new HashSet<>();

    Day(Fleet system, LocalDate date) {
      this.system = system;
      this.date = date;
      fleet = system.loaded().system().units();
      units = new UnitNames<>(fleet, Unit::name);
      fuels =
          new UnitNames<>(
              fleet.stream()
                  .map(Unit::fuelType)
                  .filter(type -> !type.isEmpty())
                  .map(type -> type.toLowerCase(Locale.ROOT))
                  .distinct()
                  .toList(),
              type -> type);
    }

    /** A name that is both a unit's and a fuel's is the unit's. */
    void take(Quote quote) {
      Unit own = units.findInHeader(quote.name().text());
      String fuel = fuels.findInHeader(quote.name().text().replaceFirst("(?i)[ _]+price\\b", ""));
      if (own != null) {
        everOwn.add(own.name());
        enter(quote, own, byUnit);
      } else if (fuel != null) {
        fleet.stream()
            .filter(unit -> unit.fuelType().equalsIgnoreCase(fuel))
            .forEach(unit -> takeForFuel(quote, unit));
      } else if (quote.holdsOn(date)) {
        ListFile.unit(quote.name(), units, problems);
      }
    }

    private void takeForFuel(Quote quote, Unit unit) {
      if (quote.holdsOn(date) && !hasHeatCurve(unit, system)) {
        everPriced.add(unit.name());
        problems.add(
            quote.name().place(),
            "unit %s burns %s, but has no fuel_price, so its curve seems to be in money; give it a curve in heat and a fuel_price, or another fuel_type",
            unit.name(),
            unit.fuelType());
      } else {
        enter(quote, unit, byFuel);
      }
    }

    private void enter(Quote quote, Unit unit, Map<String, Double> prices) {
      everPriced.add(unit.name());
      if (!quote.holdsOn(date)) {
        return;
      }
      double price =
          Measure.times(
              price(quote, unit, problems),
              PriceUnits.factor(quote.column(), unit, system, problems));
      if (prices.put(unit.name(), price) != null) {
        problems.add(
            quote.price().place(),
            "unit " + unit.name() + " has a second price for " + date + "; keep one");
      }
    }

    Map<String, Double> prices() {
      Map<String, Double> prices = new HashMap<>(byFuel);
      prices.keySet().removeAll(everOwn);
      prices.putAll(byUnit);
      return prices;
    }
  }

  private static boolean hasHeatCurve(Unit unit, Fleet system) {
    return unit.fuelPrice() != 1
        || system.curveUnits().getOrDefault(unit.name(), CurveUnit.UNKNOWN).heatGj() > 0;
  }

  private static double price(Quote quote, Unit unit, Problems problems) {
    if (!quote.price().isNumber() || quote.price().number() <= 0) {
      quote
          .price()
          .reject(
              "unit " + unit.name() + ": the fuel price", "give a plain number above 0", problems);
    }
    return quote.price().number();
  }

  private static Unit priced(Unit unit, @Nullable Double price, Consumer<String> warnings) {
    if (price == null) {
      return unit;
    }
    if (unit.curve() instanceof CostCurve.Fuels curve
        && curve.fuels().stream().anyMatch(fuel -> fuel.fuelPrice() != null)) {
      warnings.accept(
          "unit "
              + unit.name()
              + ": a fuel that has a price of its own in the system keeps it, whatever the day's fuel prices say");
    }
    return unit.toBuilder().fuelPrice(price).build();
  }
}
