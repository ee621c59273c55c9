package org.dispatchplanner.solve.convex;

import org.dispatchplanner.solve.problem.Delivery;
import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Period;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Problem;
import org.dispatchplanner.solve.problem.Response;
import org.dispatchplanner.solve.problem.Split;
import org.jspecify.annotations.Nullable;

/**
 * The lower bound that a set of prices proves, by weak duality. Each unit answers its prices over
 * its true domain, so the bound holds for any prices at all, however they were found.
 */
public final class Certificate {
  private final Problem problem;
  private final Response response = new Response();
  private double bound;
  private double magnitude;

  private @Nullable Doubt doubt;

  /**
   * A unit that would rather be at another output than the solution's, and what that costs the
   * bound.
   */
  public record Doubt(int period, int unit, double ownMw, double preferredMw, double regret) {}

  private Certificate(Problem problem) {
    this.problem = problem;
  }

  private static Certificate of(Problem problem, ConvexSolution solution) {
    Certificate certificate = new Certificate(problem);
    for (int period = 0; period < problem.periodCount(); period++) {
      certificate.addPeriod(period, solution.duals(), solution.outputMw()[period]);
    }
    certificate.add(-solution.duals().rampAllowance(problem));
    return certificate;
  }

  /** Where the bound loses most against the solution; null when it loses nowhere. */
  public static @Nullable Doubt largestDoubt(Problem problem, ConvexSolution solution) {
    return of(problem, solution).doubt;
  }

  public static double bound(Problem problem, ConvexSolution solution) {
    Certificate certificate = of(problem, solution);
    double bound = certificate.bound - Precision.ROUNDING * certificate.magnitude;
    return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
  }

  /** Farkas's lemma: prices that prove a positive cost for a problem that has none. */
  static boolean provesInfeasible(Problem costless, ConvexSolution solution) {
    double roundingCost = 0;
    for (int period = 0; period < costless.periodCount(); period++) {
      double prices =
          Math.abs(solution.duals().energyPrice(period)) + solution.duals().reservePrice(period);
      roundingCost += prices * Precision.sumSlackMw(costless.period(period).demandMw());
    }
    return bound(costless, solution) > roundingCost;
  }

  private void addPeriod(int index, Duals duals, double[] centreMw) {
    Period period = problem.period(index);
    double price = duals.energyPrice(index);
    double reservePrice = period.needsReserve() ? duals.reservePrice(index) : 0;
    Delivery delivery = Delivery.forPrice(price, problem.losses(), centreMw);
    add(price * (period.demandMw() - delivery.constantMw()));
    add(period.needsReserve() ? -reservePrice * period.reserveBudgetMw() : 0);
    for (int unit = 0; unit < centreMw.length; unit++) {
      Domain domain = period.domains().get(unit);
      domain.respond(
          response.to(
              price * delivery.gain(unit) - duals.rampCharge(index, unit),
              price * delivery.curvature(unit),
              reservePrice));
      add(response.value());
      double ownMw = domain.nearestMw(centreMw[unit]);
      double regret = response.valueAt(ownMw, domain.costAt(ownMw)) - response.value();
      if (regret > (doubt == null ? 0 : doubt.regret) && Split.isPossible(domain)) {
        doubt = new Doubt(index, unit, ownMw, response.mw(), regret);
      }
    }
  }

  private void add(double term) {
    bound += term;
    magnitude += Math.abs(term);
  }
}
