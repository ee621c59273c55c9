package org.dispatchplanner.solve;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Bus;
import org.dispatchplanner.model.Horizon;
import org.dispatchplanner.model.Line;
import org.dispatchplanner.model.Market;
import org.dispatchplanner.model.Network;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Reserve;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.model.StartCost;
import org.dispatchplanner.model.Store;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.verify.Audit;
import org.dispatchplanner.verify.Check;

/**
 * Seeded systems with any mix of the file format's keys, drawn round a schedule that meets them.
 */
public final class DrawnSystems {
  /**
   * A table gives these a meaning of their own, so a workbook may be unable to hold them as names.
   */
  public static final List<String> TABLE_WORDS =
      List.of(
          "null",
          "N/A",
          "Total",
          "Total generation",
          "Demand",
          "Reserve",
          "Period",
          "Time",
          "Unit",
          "Losses",
          "Lost load");

  private static final List<String> AWKWARD_NAMES =
      List.of(
          "007",
          "1",
          "2.50",
          "1e3",
          "no",
          "~",
          "true",
          "=A1+1",
          "-x",
          "@home",
          "a: b",
          "#3",
          "[A]",
          "{B}",
          "O'Neill",
          "\"Big\" one",
          "a,b;c",
          "Süd 1",
          "发电厂",
          "100%",
          "%s",
          "<&>",
          "A\\B",
          "Gas",
          "Coal (MW)",
          "2026-07-06",
          "12:30",
          "North-1",
          "off",
          "Battery",
          "Price",
          "Cost",
          "A name that runs on for far longer than any column of a report is wide");
  private static final List<String> ZONES =
      List.of("Europe/Berlin", "America/New_York", "Asia/Kathmandu", "Australia/Lord_Howe", "UTC");

  /** An ordinary day, and the hours before the clocks change in Berlin and in New York. */
  private static final List<String> STARTS =
      List.of(
          "2026-07-06T00:00",
          "2026-03-29T01:00",
          "2026-10-25T01:30",
          "2026-11-01T00:00",
          "2028-02-28T23:00");

  private static final List<Double> INTERVALS_MINUTES =
      List.of(5.0, 7.5, 15.0, 30.0, 60.0, 60.0, 120.0, 1440.0);

  private final Random random;
  private PowerSystem system;
  private Schedule hidden;

  private DrawnSystems(long seed) {
    random = new Random(new SplittableRandom(seed).split().nextLong());
    RandomFleets.Feasible fleet =
        RandomFleets.feasible(
            seed,
            new RandomFleets.Traits(
                random.nextInt(1, 6), chance(0.5), chance(0.25), false, chance(0.3)));
    system = fleet.system();
    hidden = fleet.hidden();
  }

  public static RandomFleets.Feasible of(long seed) {
    return new DrawnSystems(seed).draw(seed);
  }

  private RandomFleets.Feasible draw(long seed) {
    drawHorizon();
    if (chance(0.5)) {
      drawCommitment();
    }
    changeUnits(this::withDuties);
    drawDemandAndReserve();
    if (chance(0.6)) {
      take(DrawnDays.around(seed, drawn()));
    }
    if (system.losses() == null && chance(0.5)) {
      take(DrawnNetworks.around(seed, drawn()));
    }
    if (chance(0.6)) {
      drawNames();
    }
    return drawn();
  }

  private RandomFleets.Feasible drawn() {
    return new RandomFleets.Feasible(system, hidden);
  }

  private void take(RandomFleets.Feasible drawn) {
    system = drawn.system();
    hidden = drawn.hidden();
  }

  private void changeUnits(IntFunction<Unit.Builder> change) {
    system =
        system.toBuilder()
            .units(
                IntStream.range(0, system.unitCount())
                    .mapToObj(unit -> change.apply(unit).build())
                    .toList())
            .build();
  }

  /** A period's ramp stays the same, whatever its length. */
  private void drawHorizon() {
    double minutes = anyOf(INTERVALS_MINUTES);
    double scale = system.horizon().intervalMinutes() / minutes;
    changeUnits(
        index -> {
          Unit unit = system.units().get(index);
          return unit.toBuilder()
              .rampsMwPerH(scale * unit.rampUpMwPerH(), scale * unit.rampDownMwPerH());
        });
    LocalDateTime start = chance(0.6) ? LocalDateTime.parse(anyOf(STARTS)) : null;
    ZoneId zone = start != null && chance(0.7) ? ZoneId.of(anyOf(ZONES)) : null;
    ZoneOffset offset =
        start != null && zone == null && chance(0.5) ? ZoneOffset.ofHours(-7) : null;
    system = system.toBuilder().horizon(new Horizon(minutes, start, zone, offset)).build();
  }

  private void drawCommitment() {
    double[][] outputMw = hidden.toArray();
    boolean[][] on = new boolean[system.periodCount()][system.unitCount()];
    List<OperatingLimits> limits = OperatingLimits.of(system);
    for (int unit = 0; unit < system.unitCount(); unit++) {
      boolean runs = chance(0.7);
      for (int period = 0; period < on.length; period++) {
        runs ^= chance(0.25);
        // One unit runs whenever it can, so that most periods have a demand.
        on[period][unit] = (runs || unit == 0) && limits.get(unit).isOn(period);
        outputMw[period][unit] = on[period][unit] ? outputMw[period][unit] : 0;
      }
    }
    hidden = new Schedule(outputMw, on);
    system = system.toBuilder().commitment(true).build();
    changeUnits(this::withCycling);
  }

  /** Minimum times and limits on starts and stops, as tight as the schedule allows or looser. */
  private Unit.Builder withCycling(int index) {
    Unit unit = system.units().get(index);
    Double initialMw = unit.initialMw();
    boolean wasOn = initialMw != null ? initialMw > 0 || unit.minMw() == 0 : chance(0.5);
    double periodHours = system.horizon().intervalHours();
    double hours = periodHours * random.nextInt(1, 7) / 2;
    Unit.Builder cycling =
        unit.toBuilder().initialHours(chance(0.7) ? (Double) (wasOn ? hours : -hours) : null);
    double upHours = periodHours * random.nextInt(7) / 2;
    double downHours = periodHours * random.nextInt(7) / 2;
    double startMw = chance(0.4) ? unit.minMw() : unit.startLimitMw();
    double stopMw = chance(0.4) ? unit.minMw() : unit.stopLimitMw();
    double beforeMw = initialMw == null ? 0 : initialMw;
    for (int period = 0; period < system.periodCount(); period++) {
      boolean on = hidden.isOn(period, index);
      if (on && !wasOn) {
        downHours = Math.min(downHours, hours);
        startMw = Math.max(startMw, hidden.outputMw(period, index));
      } else if (wasOn && !on) {
        upHours = Math.min(upHours, hours);
        stopMw = Math.max(stopMw, beforeMw);
      }
      hours = (on == wasOn ? hours : 0) + periodHours;
      wasOn = on;
      beforeMw = hidden.outputMw(period, index);
    }
    double hotCost = 50 * random.nextInt(10);
    return cycling
        .minUpHours(upHours)
        .minDownHours(downHours)
        .startLimitMw(startMw)
        .stopLimitMw(stopMw)
        .startCosts(
            List.of(new StartCost(0, hotCost), new StartCost(2 * periodHours, hotCost + 200))
                .subList(0, random.nextInt(3)))
        .stopCost(chance(0.3) ? 80 : 0);
  }

  private Unit.Builder withDuties(int index) {
    Unit unit = system.units().get(index);
    OperatingLimits limits = new OperatingLimits(system, unit);
    boolean alwaysRuns =
        IntStream.range(0, system.periodCount())
            .allMatch(period -> !limits.isOn(period) || hidden.isOn(period, index));
    return unit.toBuilder()
        .mustRun(alwaysRuns && chance(0.15))
        .mustTakeMw(
            chance(0.15)
                ? byPeriod(
                    period -> Math.floor(hidden.outputMw(period, index)) * random.nextInt(3) / 2)
                : Profile.ZERO)
        .maxReserveDownMw(chance(0.3) ? random.nextInt(30) : Double.POSITIVE_INFINITY);
  }

  private void drawDemandAndReserve() {
    double minutes =
        chance(0.5) ? system.horizon().intervalMinutes() / 3 : Double.POSITIVE_INFINITY;
    boolean sharesRamp = chance(0.25);
    system =
        system.toBuilder()
            .reserve(new Reserve(Profile.ZERO, minutes, sharesRamp, Profile.ZERO))
            .build();
    List<Audit.Period> totals = Check.audit(system, hidden).periods();
    if (totals.stream().anyMatch(period -> period.generationMw() < period.lossMw())) {
      system = system.toBuilder().losses(null).build();
    }
    double upShare = anyOf(List.of(0.0, 0.0, 0.5, 0.95, 1.0));
    double downShare = anyOf(List.of(0.0, 0.0, 0.0, 0.0, 0.5, 1.0));
    system =
        system.toBuilder()
            .demandMw(
                byPeriod(
                    period ->
                        totals.get(period).generationMw()
                            - (system.losses() == null ? 0 : totals.get(period).lossMw())))
            .reserve(
                new Reserve(
                    upShare == 0
                        ? Profile.ZERO
                        : byPeriod(
                            period -> upShare * Math.max(0, totals.get(period).reserveHeldMw())),
                    minutes,
                    sharesRamp,
                    downShare == 0
                        ? Profile.ZERO
                        : byPeriod(period -> downShare * heldDownMw(period))))
            .build();
  }

  private double heldDownMw(int period) {
    List<OperatingLimits> limits = OperatingLimits.of(system);
    return IntStream.range(0, limits.size())
        .mapToDouble(
            unit ->
                Math.min(
                    limits.get(unit).reserveDownCapMw(),
                    Math.max(0, hidden.outputMw(period, unit) - limits.get(unit).lowMw(period))))
        .sum();
  }

  /** Buses and lines may share a name with a unit, or with each other. */
  private void drawNames() {
    UnaryOperator<String> supply = renaming();
    UnaryOperator<String> buses = renaming();
    UnaryOperator<String> lines = renaming();
    Network network = system.network();
    UnaryOperator<String> bus = network == null ? UnaryOperator.identity() : buses;
    system =
        system.toBuilder()
            .name(anyOf(AWKWARD_NAMES))
            .source(chance(0.5) ? "" : "Drawn: \"at random\"\nover two lines")
            .currency(anyOf(List.of("$", "€", "EUR", "kr")))
            .units(
                system.units().stream()
                    .map(
                        unit ->
                            unit.toBuilder()
                                .name(supply.apply(unit.name()))
                                .bus(bus.apply(unit.bus()))
                                .build())
                    .toList())
            .storage(
                system.storage().stream()
                    .map(
                        store ->
                            new Store(
                                supply.apply(store.name()),
                                store.chargeMw(),
                                store.dischargeMw(),
                                store.capacityMwh(),
                                store.minMwh(),
                                store.initialMwh(),
                                store.finalMwh(),
                                store.chargeEfficiency(),
                                store.dischargeEfficiency(),
                                store.lossPerH(),
                                store.inflowMw(),
                                store.costPerMwh(),
                                store.maxReserveMw(),
                                bus.apply(store.bus())))
                    .toList())
            .markets(
                system.markets().stream()
                    .map(
                        market ->
                            new Market(
                                supply.apply(market.name()),
                                market.buyMw(),
                                market.buyPrice(),
                                market.sellMw(),
                                market.sellPrice(),
                                bus.apply(market.bus())))
                    .toList())
            .network(
                network == null
                    ? null
                    : new Network(
                        network.baseMva(),
                        network.buses().stream()
                            .map(
                                own ->
                                    new Bus(
                                        bus.apply(own.name()),
                                        own.demandMw(),
                                        chance(0.3) ? anyOf(AWKWARD_NAMES) : ""))
                            .toList(),
                        network.lines().stream()
                            .map(
                                line ->
                                    new Line(
                                        lines.apply(line.name()),
                                        bus.apply(line.from()),
                                        bus.apply(line.to()),
                                        line.reactance(),
                                        line.limitMw(),
                                        line.shiftDeg()))
                            .toList()))
            .build();
  }

  private UnaryOperator<String> renaming() {
    List<String> unused = new ArrayList<>(AWKWARD_NAMES);
    if (chance(0.15)) {
      unused.addAll(TABLE_WORDS);
    }
    Map<String, String> given = new HashMap<>();
    return name ->
        given.computeIfAbsent(
            name, own -> chance(0.5) ? own : unused.remove(random.nextInt(unused.size())));
  }

  private Profile byPeriod(IntToDoubleFunction value) {
    return Profile.of(IntStream.range(0, system.periodCount()).mapToDouble(value).toArray());
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
