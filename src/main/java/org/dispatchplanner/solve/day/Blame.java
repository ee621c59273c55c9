package org.dispatchplanner.solve.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dispatchplanner.solve.convex.Certificate;
import org.dispatchplanner.solve.convex.ConvexSolution;
import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Problem;
import org.dispatchplanner.solve.problem.Split;
import org.jspecify.annotations.Nullable;

/**
 * One unit in one period whose relaxed output is not truly open to it at the relaxed cost.
 *
 * @param inZone if so, the amount is the MW to the nearest edge; if not, the cost understated
 */
record Blame(int period, int unit, double mw, boolean inZone, double amount) {
  /** An interior point leaves an output on a zone's edge up to this far inside. */
  private static final double ON_EDGE_MW = 1e-6;

  /** Zones first, and the largest first. */
  static List<Blame> of(ConvexSolution solution) {
    Problem problem = solution.model().problem();
    List<Blame> blames = new ArrayList<>();
    for (int period = 0; period < problem.periodCount(); period++) {
      for (int unit = 0; unit < problem.unitCount(); unit++) {
        Domain domain = problem.domain(period, unit);
        double mw = solution.outputMw()[period][unit];
        double nearestMw = domain.nearestMw(mw);
        double cost = domain.costAt(nearestMw);
        double understatement = cost - solution.model().curve(period, unit).costAt(nearestMw);
        if (Math.abs(nearestMw - mw) > ON_EDGE_MW && mw > domain.lowMw() && mw < domain.highMw()) {
          blames.add(new Blame(period, unit, mw, true, Math.abs(nearestMw - mw)));
        } else if (understatement > 1e-10 * (1 + Math.abs(cost)) && Split.isPossible(domain)) {
          blames.add(new Blame(period, unit, Split.near(domain, mw), false, understatement));
        }
      }
    }
    blames.sort(Comparator.comparing(Blame::inZone).thenComparingDouble(Blame::amount).reversed());
    return blames;
  }

  /**
   * With every cost exact, the gap lies in the losses: part a unit from where the bound puts it.
   */
  static @Nullable Blame ofLosses(ConvexSolution solution) {
    Problem problem = solution.model().problem();
    Certificate.Doubt doubt = Certificate.largestDoubt(problem, solution);
    if (doubt == null) {
      return null;
    }
    double mw =
        Split.near(
            problem.domain(doubt.period(), doubt.unit()),
            (doubt.ownMw() + doubt.preferredMw()) / 2);
    return new Blame(doubt.period(), doubt.unit(), mw, false, doubt.regret());
  }
}
