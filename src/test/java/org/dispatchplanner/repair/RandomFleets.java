package org.dispatchplanner.repair;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Band;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Horizon;
import org.dispatchplanner.model.Losses;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Reserve;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.ValvePoint;
import org.dispatchplanner.model.Zone;
import org.dispatchplanner.verify.Audit;
import org.dispatchplanner.verify.Check;

/** Systems that are feasible by construction: demand and reserve come from a hidden schedule. */
final class RandomFleets {
  /** What a fleet has. In a tight one, the hidden schedule runs along its limits and ramps. */
  record Traits(int periods, boolean zones, boolean losses, boolean reserve, boolean tight) {}

  record Fleet(PowerSystem system, Schedule hidden) {}

  private final SplittableRandom random;
  private final Traits traits;

  private RandomFleets(long seed, Traits traits) {
    this.random = new SplittableRandom(seed);
    this.traits = traits;
  }

  static Fleet fleet(long seed, Traits traits) {
    return new RandomFleets(seed, traits).build();
  }

  private Fleet build() {
    List<Unit> units = IntStream.range(0, random.nextInt(1, 10)).mapToObj(this::unit).toList();
    PowerSystem shell =
        PowerSystem.builder("random", units, Profile.of(new double[traits.periods()]))
            .horizon(Horizon.every(random.nextBoolean() ? 60 : 30))
            .reserve(new Reserve(Profile.ZERO, 20))
            .losses(traits.losses() ? losses(units.size()) : null)
            .build();
    double[][] outputMw = hiddenSchedule(shell);
    if (outputMw == null) {
      return build();
    }
    Schedule hidden = new Schedule(outputMw);
    List<Audit.Period> totals = Check.audit(shell, hidden).periods();
    double[] demandMw = totals.stream().mapToDouble(p -> p.generationMw() - p.lossMw()).toArray();
    double share = !traits.reserve() ? 0 : traits.tight() && !traits.losses() ? 1 : 0.95;
    double[] reserveMw = totals.stream().mapToDouble(p -> share * p.reserveHeldMw()).toArray();
    return new Fleet(
        shell.toBuilder()
            .demandMw(Profile.of(demandMw))
            .reserve(new Reserve(Profile.of(reserveMw), 20))
            .build(),
        hidden);
  }

  private Unit unit(int index) {
    double minMw = random.nextInt(4) == 0 ? 0 : random.nextDouble(10, 100);
    double rangeMw = minMw > 0 && random.nextInt(8) == 0 ? 0 : random.nextDouble(20, 300);
    Unit.Builder unit = Unit.builder("G" + index, minMw, minMw + rangeMw, curve(minMw, rangeMw));
    if (random.nextInt(5) > 0) {
      unit.rampsMwPerH(random.nextDouble(10, 90), random.nextDouble(10, 90));
    }
    if (random.nextBoolean()) {
      unit.initialMw(Math.max(0, minMw + rangeMw * random.nextDouble(-0.1, 1.1)));
    }
    if (traits.zones() && rangeMw > 0 && random.nextInt(3) > 0) {
      double[] edges =
          random.doubles(2L * random.nextInt(1, 3), minMw, minMw + rangeMw).sorted().toArray();
      unit.prohibitedZones(
          IntStream.range(0, edges.length / 2)
              .mapToObj(k -> new Zone(edges[2 * k], edges[2 * k + 1]))
              .toList());
    }
    if (random.nextInt(3) == 0) {
      double[] availableMw = new double[traits.periods()];
      Arrays.setAll(availableMw, t -> (minMw + rangeMw) * Math.min(1, random.nextDouble(4)));
      unit.availableMw(Profile.of(availableMw))
          .startLimitMw(minMw + random.nextDouble(1, 60))
          .stopLimitMw(minMw + random.nextDouble(1, 60));
    }
    if (random.nextBoolean()) {
      unit.maxReserveMw(random.nextDouble(40));
    }
    return unit.build();
  }

  private CostCurve curve(double minMw, double rangeMw) {
    Quadratic cost = new Quadratic(100, random.nextDouble(5, 30), random.nextDouble(-0.002, 0.01));
    ValvePoint valve = new ValvePoint(random.nextDouble(300), random.nextDouble(0.03, 0.1));
    return switch (random.nextInt(rangeMw > 0 ? 4 : 2)) {
      case 0 -> new CostCurve.Polynomial(cost, null);
      case 1 -> new CostCurve.Polynomial(cost, valve);
      case 2 ->
          new CostCurve.Points(
              List.of(
                  new CostCurve.Point(minMw, 500),
                  new CostCurve.Point(minMw + rangeMw / 3, 500 + 4 * rangeMw),
                  new CostCurve.Point(minMw + rangeMw, 500 + 20 * rangeMw)));
      default ->
          new CostCurve.Fuels(
              List.of(
                  new CostCurve.Fuel(minMw + rangeMw / 2, cost, valve, null),
                  new CostCurve.Fuel(minMw + rangeMw, cost, null, 1.2)));
    };
  }

  private Losses losses(int units) {
    double[][] b = new double[units][units];
    for (int row = 0; row < units; row++) {
      for (int column = 0; column < units; column++) {
        b[row][column] = row == column ? random.nextDouble(1e-4) : random.nextDouble(-1e-5, 2e-5);
      }
    }
    return new Losses(null, b, random.doubles(units, -1e-3, 1e-3).toArray(), 0);
  }

  /** Null when the walk strands a unit. */
  private double[][] hiddenSchedule(PowerSystem shell) {
    double[][] outputMw = new double[traits.periods()][shell.unitCount()];
    List<OperatingLimits> limits = OperatingLimits.of(shell);
    for (int period = 0; period < traits.periods(); period++) {
      int mood = random.nextInt(traits.tight() ? 3 : 1);
      for (int unit = 0; unit < shell.unitCount(); unit++) {
        OperatingLimits own = limits.get(unit);
        if (!own.isOn(period)) {
          continue;
        }
        double beforeMw = period == 0 ? own.initialMw() : outputMw[period - 1][unit];
        List<Band> bands =
            own.bandsWithin(
                Math.max(own.lowMw(period), beforeMw - own.fallMw(period)),
                Math.min(own.highMw(period), beforeMw + own.riseMw(period)));
        if (bands.isEmpty()) {
          return null;
        }
        Band band = bands.get(random.nextInt(bands.size()));
        outputMw[period][unit] =
            switch (mood) {
              case 1 -> bands.get(0).lowMw();
              case 2 -> bands.get(bands.size() - 1).highMw();
              default -> band.lowMw() + random.nextDouble() * (band.highMw() - band.lowMw());
            };
      }
    }
    return outputMw;
  }
}
