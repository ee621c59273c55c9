package org.dispatchplanner.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.Horizon;
import org.dispatchplanner.model.Losses;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.model.Reserve;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.ValvePoint;
import org.dispatchplanner.model.Zone;

/**
 * Small seeded systems that mix every feature, with round numbers so that ties and edges are
 * common.
 */
final class RandomFleets {
  private final Random random;
  private final int periods;
  private final boolean convex;

  private RandomFleets(long seed, int periods, boolean convex) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.periods = periods;
    this.convex = convex;
  }

  static PowerSystem any(long seed, int units, int periods) {
    return new RandomFleets(seed, periods, false).system(units);
  }

  static PowerSystem convex(long seed, int units, int periods) {
    return new RandomFleets(seed, periods, true).system(units);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double whole(double low, double high) {
    return Math.rint(between(low, high));
  }

  private PowerSystem system(int count) {
    List<Unit> units = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      units.add(k > 0 && chance(0.25) ? relative(units.get(k - 1), "U" + k) : unit("U" + k));
    }
    double minMw = units.stream().mapToDouble(Unit::minMw).sum();
    double rangeMw = units.stream().mapToDouble(Unit::maxMw).sum() - minMw;
    double[] demandMw = new double[periods];
    double share = chance(0.08) ? random.nextInt(2) : between(0.1, 0.85);
    for (int period = 0; period < periods; period++) {
      demandMw[period] = Math.max(0, Math.rint(minMw + share * rangeMw));
      share = Math.min(0.85, Math.max(0.1, share + between(-0.12, 0.12)));
    }
    return PowerSystem.builder("random", units, Profile.of(demandMw))
        .horizon(Horizon.every(chance(0.2) ? 30 : 60))
        .reserve(
            chance(0.35)
                ? new Reserve(
                    Profile.constant(whole(0, 0.25 * rangeMw)),
                    chance(0.3) ? 30 : Double.POSITIVE_INFINITY)
                : Reserve.NONE)
        .losses(chance(0.4) && rangeMw > 0 ? losses(count) : null)
        .build();
  }

  /** A twin, or a unit that differs from one only in its slope. */
  private Unit relative(Unit unit, String name) {
    return unit.toBuilder()
        .name(name)
        .omCostPerMwh(unit.omCostPerMwh() + (chance(0.5) ? 0 : between(0, 0.3)))
        .build();
  }

  private Unit unit(String name) {
    double minMw = chance(0.2) ? 0 : whole(10, 60);
    double maxMw = minMw + (chance(0.05) ? 0 : whole(40, 160));
    Unit.Builder unit = Unit.builder(name, minMw, maxMw, curve(minMw, maxMw));
    if (chance(periods > 1 ? 0.8 : 0.3)) {
      unit.rampsMwPerH(
          chance(0.04) ? 0 : whole(10, 70), chance(0.1) ? Double.POSITIVE_INFINITY : whole(0, 70));
      unit.initialMw(chance(0.4) ? whole(0.8 * minMw, maxMw + 5) : null);
    }
    if (!convex && chance(0.35)) {
      double first = whole(minMw - 5, maxMw);
      double second = whole(minMw, maxMw);
      unit.prohibitedZones(
          List.of(new Zone(first, first + whole(1, 35)), new Zone(second, second + whole(1, 15))));
    }
    if (chance(0.15)) {
      unit.availableMw(
          Profile.of(
              DoubleStream.generate(() -> chance(0.15) ? 0 : whole(0.6 * maxMw, 1.2 * maxMw))
                  .limit(periods)
                  .toArray()));
      unit.startLimitMw(minMw + whole(0, 80)).stopLimitMw(minMw + whole(0, 80));
    }
    if (chance(0.6)) {
      unit.maxReserveMw(whole(0, 40));
    }
    return unit.fuelPrice(chance(0.2) ? between(0.5, 2) : 1).build();
  }

  private CostCurve curve(double minMw, double maxMw) {
    if (maxMw > minMw && chance(0.25)) {
      return points(minMw, maxMw);
    }
    if (!convex && maxMw > minMw && chance(0.2)) {
      return new CostCurve.Fuels(
          List.of(
              new CostCurve.Fuel(whole(minMw + 5, maxMw - 5), quadratic(), valvePoint(), null),
              new CostCurve.Fuel(maxMw, quadratic(), valvePoint(), between(0.8, 1.2))));
    }
    return new CostCurve.Polynomial(quadratic(), valvePoint());
  }

  private CostCurve points(double minMw, double maxMw) {
    List<CostCurve.Point> points = new ArrayList<>(List.of(new CostCurve.Point(minMw, 300)));
    double slope = whole(8, 20);
    for (int k = 1; k <= 3; k++) {
      double mw = Math.rint(minMw + (maxMw - minMw) * k / 3);
      points.add(
          new CostCurve.Point(
              mw, points.get(k - 1).perHour() + slope * (mw - points.get(k - 1).mw())));
      slope += whole(convex ? 0 : -4, 5);
    }
    return new CostCurve.Points(points);
  }

  private Quadratic quadratic() {
    double linear = chance(0.1) ? whole(convex ? 0 : -15, 1) : whole(10, 22);
    return new Quadratic(
        whole(0, 300), linear, chance(0.25) ? 0 : between(convex ? 0 : -0.015, 0.04));
  }

  private ValvePoint valvePoint() {
    return convex || chance(0.45)
        ? null
        : new ValvePoint(chance(0.3) ? between(-8, 8) : between(30, 250), between(-0.2, 0.2));
  }

  /**
   * Semidefinite, often singular, for a convex fleet; otherwise as often asymmetric and indefinite.
   */
  private Losses losses(int count) {
    double[][] b = new double[count][count];
    double scale = 6e-4 / count;
    for (int rank = 1 + random.nextInt(count + 1); rank > 0; rank--) {
      double[] direction =
          DoubleStream.generate(() -> chance(0.2) ? 1 : between(-0.5, 1)).limit(count).toArray();
      for (int row = 0; row < count; row++) {
        for (int column = 0; column < count; column++) {
          b[row][column] += scale * direction[row] * direction[column] / count;
        }
      }
    }
    boolean rough = !convex && chance(0.5);
    for (int row = 0; rough && row < count; row++) {
      for (int column = 0; column < count; column++) {
        b[row][column] += scale * between(-0.5, 0.5);
      }
    }
    return new Losses(
        null,
        b,
        chance(0.5)
            ? null
            : DoubleStream.generate(() -> between(-0.01, 0.01)).limit(count).toArray(),
        chance(0.5) ? 0 : 0.2);
  }
}
