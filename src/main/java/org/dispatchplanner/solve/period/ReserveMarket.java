package org.dispatchplanner.solve.period;

import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Problem;

/** Finds the reserve price, clearing the energy market at each one that it tries. */
final class ReserveMarket {
  private static final double GROWTH = 8;
  private static final double HIGHEST_PRICE = 1e13;

  /** The cheapest blend of answers that meets demand and reserve, after {@link #clear}. */
  final Supply cleared;

  private final EnergyMarket energy;
  private final double budgetMw;
  private final double slackMw;
  private final PriceBracket bracket;
  private Multipliers best = Multipliers.NONE;

  ReserveMarket(Problem problem, EnergyMarket energy) {
    this.energy = energy;
    budgetMw = problem.period(0).reserveBudgetMw();
    slackMw = Precision.sumSlackMw(problem.period(0).demandMw());
    cleared = new Supply(problem.unitCount());
    bracket = new PriceBracket(problem.unitCount());
  }

  Multipliers clear(Domain[] domains, double[] centreMw, Multipliers likely, double cutoff) {
    energy.open(domains, centreMw);
    bracket.restart();
    best = Multipliers.NONE;
    boolean met = tryPrice(0, likely.energyPrice());
    cleared.copy(energy.cleared);
    if (met || best.bound() >= cutoff) {
      return best;
    }
    double dearest = 0;
    for (Domain domain : domains) {
      dearest += domain.costCeiling();
    }
    for (double price = likely.reservePrice() > 0 ? likely.reservePrice() : 1;
        !tryPrice(price, best.energyPrice());
        price *= GROWTH) {
      if (best.bound() - price * slackMw > dearest + 1e-9 * (1 + Math.abs(dearest))) {
        return Multipliers.INFEASIBLE;
      }
      if (price > HIGHEST_PRICE || best.bound() >= cutoff) {
        return best;
      }
    }
    for (double price = bracket.next();
        !Double.isNaN(price) && best.bound() < cutoff;
        price = bracket.next()) {
      tryPrice(price, best.energyPrice());
    }
    cleared.blend(bracket.low.supply, bracket.high.supply, bracket.fraction());
    return best;
  }

  /** Says whether the reserve holds at this price. */
  private boolean tryPrice(double price, double likelyEnergyPrice) {
    Multipliers found = energy.clear(price, likelyEnergyPrice);
    best =
        best.orBetter(
            price == 0
                ? found
                : new Multipliers(found.energyPrice(), price, found.bound() - price * budgetMw));
    double excessMw = Supply.total(energy.cleared.reserveUseMw) - budgetMw;
    boolean met = excessMw <= slackMw;
    if (price > 0 || !met) {
      bracket.add(
          price,
          Supply.total(energy.cleared.cost),
          met ? Math.min(0, excessMw) : excessMw,
          energy.cleared);
    }
    return met;
  }
}
