package org.dispatchplanner.solve.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.Work;
import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Period;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Problem;

/**
 * The cost of a little more demand in each period, with every unit held in its zone and fuel range,
 * and those at a valve point held there.
 */
public final class MarginalPrices {
  /** A price beyond this share of the penalty stands for a demand that cannot move. */
  private static final double UNBOUNDED_SHARE = 0.02;

  private static final double NUDGE_MW = 2e-4;

  private MarginalPrices() {}

  /** All are empty if the watch stops the work, since half-found prices would be wrong. */
  public static List<OptionalDouble> at(Problem problem, double[][] outputMw, Watch watch) {
    List<OptionalDouble> prices = solve(problem, outputMw, watch);
    return watch.ending() == Work.Ending.FINISHED
        ? prices
        : Collections.nCopies(outputMw.length, OptionalDouble.empty());
  }

  private static List<OptionalDouble> solve(Problem problem, double[][] outputMw, Watch watch) {
    Problem held =
        problem.mapDomains((period, unit, domain) -> hold(domain, outputMw[period][unit]));
    Problem reachable = held.tightened();
    Problem local = reachable.hasEmptyDomain() ? held : reachable;
    ConvexSolution solution = InteriorPoint.solve(ConvexModel.around(local, outputMw), watch);
    int[] ambiguous = ambiguousPeriods(solution);
    if (ambiguous.length == 0) {
      return of(solution);
    }
    List<OptionalDouble> prices = nudged(local, outputMw, ambiguous, watch);
    int[] met = Arrays.stream(ambiguous).filter(period -> prices.get(period).isPresent()).toArray();
    if (met.length == ambiguous.length) {
      return prices;
    }
    // A nudge that cannot be met spreads its penalty along the ramps, so solve again without those.
    List<OptionalDouble> others =
        new ArrayList<>(met.length == 0 ? of(solution) : nudged(local, outputMw, met, watch));
    Arrays.stream(ambiguous)
        .filter(period -> prices.get(period).isEmpty())
        .forEach(period -> others.set(period, OptionalDouble.empty()));
    return others;
  }

  /** A little more demand picks, from a range of valid duals, the price of the next MW. */
  private static List<OptionalDouble> nudged(
      Problem local, double[][] outputMw, int[] periods, Watch watch) {
    List<Period> nudged = new ArrayList<>(local.periods());
    for (int period : periods) {
      nudged.set(
          period, local.period(period).withDemandMw(local.period(period).demandMw() + NUDGE_MW));
    }
    Problem problem = local.withPeriods(nudged);
    ConvexSolution solution = InteriorPoint.solve(ConvexModel.around(problem, outputMw), watch);
    List<OptionalDouble> prices = of(solution);
    return IntStream.range(0, prices.size())
        .mapToObj(
            period ->
                problem.missMw(period, solution.outputMw()[period]) < NUDGE_MW / 2
                    ? prices.get(period)
                    : OptionalDouble.empty())
        .toList();
  }

  /** The prices of a solved hull, if every unit is convex as it stands; else an empty list. */
  public static List<OptionalDouble> ofConvexCase(ConvexSolution solution) {
    boolean convex =
        solution.model().problem().periods().stream()
            .flatMap(period -> period.domains().stream())
            .distinct()
            .allMatch(Hull::changesNothing);
    return convex && ambiguousPeriods(solution).length == 0 ? of(solution) : List.of();
  }

  /**
   * The price of one period's optimum if its reserve is not binding, which needs no solve; else an
   * empty list.
   */
  public static List<OptionalDouble> ofOptimalPeriod(Problem problem, double[] outputMw) {
    Period period = problem.period(0);
    if (period.reserveUseMw(outputMw) > period.reserveBudgetMw() - Precision.TOUCHING_MW) {
      return List.of();
    }
    double cheapest = Double.POSITIVE_INFINITY;
    for (int unit = 0; unit < outputMw.length; unit++) {
      Domain domain = problem.domain(0, unit);
      double gain = 1 - problem.losses().formula().incrementalLoss(unit, outputMw);
      if (gain > 0 && !domain.isValvePoint(outputMw[unit])) {
        cheapest =
            Math.min(
                cheapest,
                Neighbourhood.of(domain, outputMw[unit]).slopeAbove(outputMw[unit]) / gain);
      }
    }
    return List.of(
        Double.isFinite(cheapest) ? OptionalDouble.of(cheapest) : OptionalDouble.empty());
  }

  private static Domain hold(Domain domain, double outputMw) {
    double mw = domain.nearestMw(outputMw);
    if (domain.isValvePoint(mw)) {
      return domain.within(mw, mw);
    }
    Curve around = Neighbourhood.of(domain, mw);
    return domain.within(around.lowMw(), around.highMw());
  }

  /**
   * Those where demand cannot fall, so the duals have no floor; or where only the reserve's dual
   * sets the price.
   */
  private static int[] ambiguousPeriods(ConvexSolution solution) {
    return IntStream.range(0, solution.outputMw().length)
        .filter(
            period ->
                cheapestRise(solution, period) < -UNBOUNDED_SHARE * solution.penalty()
                    || hangsOnReserve(solution, period))
        .toArray();
  }

  private static boolean hangsOnReserve(ConvexSolution solution, int index) {
    Period period = solution.model().problem().period(index);
    return period.reserveUseMw(solution.outputMw()[index])
            > period.reserveBudgetMw() - Precision.TOUCHING_MW
        && marginalUnits(solution, index).findAny().isEmpty();
  }

  /** Those that are clear of every corner, and can rise without using up reserve. */
  private static IntStream marginalUnits(ConvexSolution solution, int period) {
    double[] outputMw = solution.outputMw()[period];
    return IntStream.range(0, outputMw.length)
        .filter(
            unit ->
                outputMw[unit] < solution.model().problem().domain(period, unit).kinkMw()
                    && Double.isNaN(
                        solution
                            .model()
                            .curve(period, unit)
                            .cornerNear(outputMw[unit], NUDGE_MW / 2)));
  }

  private static List<OptionalDouble> of(ConvexSolution solution) {
    return IntStream.range(0, solution.outputMw().length)
        .mapToDouble(period -> cheapestRise(solution, period))
        .mapToObj(
            price ->
                Math.abs(price) < UNBOUNDED_SHARE * solution.penalty()
                    ? OptionalDouble.of(price)
                    : OptionalDouble.empty())
        .toList();
  }

  /**
   * A marginal unit's own cost, which is more exact than the dual; without one, the top of the
   * dual's range.
   */
  private static double cheapestRise(ConvexSolution solution, int period) {
    double cheapest =
        marginalUnits(solution, period)
            .mapToDouble(unit -> costOfRising(solution, period, unit))
            .min()
            .orElseGet(
                () ->
                    IntStream.range(0, solution.outputMw()[period].length)
                        .mapToDouble(unit -> costOfRising(solution, period, unit))
                        .min()
                        .orElseThrow());
    // Less than the dual is only a unit that had not quite reached its limit.
    return Math.max(cheapest, solution.duals().energyPrice(period));
  }

  private static double costOfRising(ConvexSolution solution, int period, int unit) {
    Problem problem = solution.model().problem();
    double[] outputMw = solution.outputMw()[period];
    Duals duals = solution.duals();
    double gain = 1 - problem.losses().formula().incrementalLoss(unit, outputMw);
    boolean usesReserve =
        outputMw[unit] + Precision.TOUCHING_MW > problem.domain(period, unit).kinkMw();
    double cost =
        solution.model().curve(period, unit).slopeAbove(outputMw[unit])
            + duals.rampCharge(period, unit)
            + (usesReserve ? duals.reservePrice(period) : 0);
    return gain > 0 ? cost / gain : Double.POSITIVE_INFINITY;
  }
}
