package org.dispatchplanner.input.fleet;

import static org.dispatchplanner.input.attribute.UnitAttribute.FUEL_PRICE;
import static org.dispatchplanner.input.attribute.UnitAttribute.INITIAL_HOURS;
import static org.dispatchplanner.input.attribute.UnitAttribute.MAX_RESERVE_DOWN;
import static org.dispatchplanner.input.attribute.UnitAttribute.MIN_DOWN;
import static org.dispatchplanner.input.attribute.UnitAttribute.MIN_UP;
import static org.dispatchplanner.input.attribute.UnitAttribute.MUST_RUN;
import static org.dispatchplanner.input.attribute.UnitAttribute.MUST_TAKE;
import static org.dispatchplanner.input.attribute.UnitAttribute.START_COST;
import static org.dispatchplanner.input.attribute.UnitAttribute.STOP_COST;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.input.attribute.Field;
import org.dispatchplanner.input.attribute.UnitAttribute;
import org.dispatchplanner.input.draft.UnitDraft;
import org.dispatchplanner.input.fleet.UnitRows.Entry;
import org.dispatchplanner.input.table.Keywords;
import org.dispatchplanner.input.table.Measure;
import org.dispatchplanner.model.Cycling;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.StartCost;

/** Reads one unit's starts, stops, minimum times and initial state from its rows. */
final class CyclingValues {
  private final UnitRows rows;
  private final UnitDraft unit;
  private final ReadingLog log;
  private final Quantities quantities;

  CyclingValues(UnitRows rows, UnitDraft unit, ReadingLog log) {
    this.rows = rows;
    this.unit = unit;
    this.log = log;
    quantities = new Quantities(rows.name(), log.problems());
    quantities.maxMw = unit.maxMw();
  }

  void read() {
    set(MUST_RUN, rows.given(MUST_RUN), entries -> isYes(entries.get(0)));
    set(MUST_TAKE, rows.given(MUST_TAKE), entries -> Profile.constant(figure(entries)));
    for (UnitAttribute attribute : List.of(STOP_COST, MIN_UP, MIN_DOWN, MAX_RESERVE_DOWN)) {
      set(attribute, rows.given(attribute), this::figure);
    }
    set(INITIAL_HOURS, both(INITIAL_HOURS, Part.INITIALLY_ON), entries -> initialHours());
    set(START_COST, both(START_COST, Part.START_HEAT), this::startCosts);
  }

  private List<Entry> both(Field one, Field other) {
    return Stream.concat(rows.given(one).stream(), rows.given(other).stream()).toList();
  }

  private List<Entry> tagged(Field field, String tag) {
    return rows.given(field).stream().filter(entry -> entry.column().tag().equals(tag)).toList();
  }

  private void set(
      UnitAttribute attribute, List<Entry> entries, Function<List<Entry>, Object> value) {
    if (!entries.isEmpty()) {
      unit.origins.read(
          attribute.label(),
          entries.get(0).cell().place(),
          log.problems(),
          () -> unit.set(attribute, value.apply(entries)));
    }
  }

  private boolean isYes(Entry entry) {
    if (!Keywords.isSwitch(entry.cell().text())) {
      quantities.reject(entry, "give yes or no");
    }
    return Keywords.isOn(entry.cell().text());
  }

  /** 0 where there is none. Money or heat per MW is for each MW of the maximum. */
  private double figure(List<Entry> entries) {
    entries.stream()
        .filter(entry -> !entry.column().isPower() && entry.cell().measure().isPresent())
        .forEach(
            entry -> quantities.reject(entry, "give a plain number, with its unit in the header"));
    boolean perMw = !entries.isEmpty() && entries.get(0).column().measure().power() < 0;
    return Measure.times(quantities.agreed(entries, 0), perMw ? unit.maxMw() : 1);
  }

  private double initialHours() {
    double hours = figure(tagged(INITIAL_HOURS, ""));
    double onHours = figure(tagged(INITIAL_HOURS, "on"));
    hours =
        hours != 0
            ? hours
            : onHours != 0 ? onHours : -Math.abs(figure(tagged(INITIAL_HOURS, "off")));
    List<Entry> state = rows.given(Part.INITIALLY_ON);
    if (state.isEmpty()) {
      return hours != 0 || rows.given(INITIAL_HOURS).get(0).column().tag().isEmpty()
          ? hours
          : -Cycling.FOR_EVER_HOURS;
    }
    if (hours == 0) {
      log.warn(
          state.get(0).column().label.place(),
          "%s gives no hours, so each unit is taken to have been so for long",
          state.get(0).column().quoted());
    }
    return (isYes(state.get(0)) ? 1 : -1) * (hours == 0 ? Cycling.FOR_EVER_HOURS : Math.abs(hours));
  }

  private List<StartCost> startCosts(List<Entry> entries) {
    Entry first = entries.get(0);
    if (entries.size() == 1 && first.column().is(START_COST) && first.cell().isText()) {
      return typedSteps(first);
    }
    List<String> warmths =
        CyclingHeaders.WARMTHS.stream()
            .filter(
                warmth -> entries.stream().anyMatch(entry -> entry.column().tag().equals(warmth)))
            .toList();
    double common = cost("");
    if (warmths.stream().map(this::cost).distinct().count() <= 1) {
      double cost = common + (warmths.isEmpty() ? 0 : cost(warmths.get(0)));
      return cost == 0 && !first.column().header.text().equals(START_COST.heading())
          ? List.of()
          : List.of(new StartCost(0, cost));
    }
    // Of two that begin together, the colder holds.
    Map<Double, StartCost> steps = new LinkedHashMap<>();
    for (String warmth : warmths) {
      double afterHours = afterHours(warmth, steps.isEmpty(), first);
      steps.put(afterHours, new StartCost(afterHours, common + cost(warmth)));
    }
    return List.copyOf(steps.values());
  }

  private List<StartCost> typedSteps(Entry entry) {
    List<PairText.Pair> pairs = PairText.points(entry.cell().text());
    if (pairs == null || entry.column().measure().power() != 0) {
      quantities.reject(
          entry, "give a number, or steps of hours off and cost, such as [0, 4500] [14, 9000]");
      return List.of();
    }
    return pairs.stream()
        .map(pair -> new StartCost(pair.first(), entry.column().measure().apply(pair.second())))
        .toList();
  }

  private double cost(String warmth) {
    List<Entry> heats = tagged(Part.START_HEAT, warmth);
    double heat = figure(heats);
    return figure(tagged(START_COST, warmth))
        + (heat == 0 ? 0 : Measure.times(heat, priceOf(heats.get(0))));
  }

  private double priceOf(Entry heat) {
    List<Entry> prices = rows.given(FUEL_PRICE);
    if (prices.isEmpty()) {
      quantities.reject(
          heat, "that is heat, so give the unit a fuel price, or give the start's cost in money");
      return Double.NaN;
    }
    log.warn(
        prices.get(0).column().label.place(),
        "the heat of starts was priced at %s, and follows no later price",
        prices.get(0).column().quoted());
    double heatGj = heat.column().measure().heatGj();
    double paidGj = prices.get(0).column().measure().paidGj();
    return quantities.read(prices.get(0)) * (heatGj > 0 && paidGj > 0 ? heatGj / paidGj : 1);
  }

  private double afterHours(String warmth, boolean isFirst, Entry cost) {
    List<Entry> after = tagged(Part.START_AFTER, warmth);
    List<Entry> pastMinimum = warmth.equals("cold") ? rows.given(Part.COLD_START_HOURS) : List.of();
    if (!after.isEmpty()) {
      return figure(after);
    } else if (!pastMinimum.isEmpty()) {
      // As Kazarlis, Bakirtzis and Petridis (1996) define it, in whole hours.
      log.warn(
          pastMinimum.get(0).column().label.place(),
          "a start is hot until the minimum time off and %s have both passed; if those hours count from the stop, call them \"Cold start after\"",
          pastMinimum.get(0).column().quoted());
      return unit.number(MIN_DOWN, 0) + figure(pastMinimum) + 1;
    } else if (!isFirst) {
      log.problem(
          cost.column().label.place(),
          "nothing says when a start is %s; give the hours off under the header \"%s start after\"",
          warmth,
          warmth);
    }
    return 0;
  }
}
