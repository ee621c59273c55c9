package org.dispatchplanner.solve.convex;

import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Problem;

/**
 * A problem's convex envelope, solved.
 *
 * @param bound valid for the problem itself; infinite when it is proven infeasible
 */
public record Relaxation(ConvexSolution solution, double bound) {
  /** With no other cost, any penalty finds the least imbalance. */
  private static final double PLAIN_PENALTY = 1;

  /** For a problem that can be met, but only at prices above the usual penalty. */
  private static final double STEEP_PENALTY = 1e8;

  /** The problem must have no empty domain. */
  public static Relaxation of(Problem problem, Watch watch) {
    ConvexModel model = ConvexModel.hullOf(problem);
    ConvexSolution solution = InteriorPoint.solve(model, watch);
    double bound = Certificate.bound(problem, solution);
    if (solution.missMw() <= Precision.FEASIBLE_MW) {
      return new Relaxation(solution, bound);
    }
    Problem costless = problem.costless();
    if (Certificate.provesInfeasible(costless, solution) || Swings.proveInfeasible(problem)) {
      return new Relaxation(solution, Double.POSITIVE_INFINITY);
    }
    ConvexSolution closest =
        InteriorPoint.solve(ConvexModel.hullOf(costless), PLAIN_PENALTY, watch);
    if (closest.missMw() > Precision.FEASIBLE_MW) {
      return new Relaxation(
          solution,
          Certificate.provesInfeasible(costless, closest) ? Double.POSITIVE_INFINITY : bound);
    }
    ConvexSolution steep = InteriorPoint.solve(model, STEEP_PENALTY, watch);
    return new Relaxation(steep, Math.max(bound, Certificate.bound(problem, steep)));
  }
}
