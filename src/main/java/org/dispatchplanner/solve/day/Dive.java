package org.dispatchplanner.solve.day;

import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.convex.ConvexModel;
import org.dispatchplanner.solve.convex.ConvexSolution;
import org.dispatchplanner.solve.convex.InteriorPoint;
import org.dispatchplanner.solve.convex.Tidy;
import org.dispatchplanner.solve.problem.Incumbent;
import org.dispatchplanner.solve.problem.Problem;

/**
 * Finds a first schedule by pushing relaxed outputs out of their zones, as many at a time as will
 * go.
 */
final class Dive {
  private static final int MOST_SOLVES = 60;

  private Dive() {}

  static void from(ConvexSolution root, Incumbent incumbent, Watch watch) {
    ConvexSolution solution = root;
    int batchLimit = Integer.MAX_VALUE;
    for (int solves = 0;
        solves < MOST_SOLVES && solution.meetsDemand() && !watch.shouldStop();
        solves++) {
      List<Blame> inZones = Blame.of(solution).stream().filter(Blame::inZone).toList();
      if (inZones.isEmpty()) {
        incumbent.offer(Tidy.outputsOf(solution));
        return;
      }
      // Those closest to an edge are the safest to settle. With none left to drop, try the far
      // side.
      int batch = Math.min(Math.max(1, batchLimit), inZones.size());
      Problem pushed =
          pushed(
              solution.model().problem(),
              inZones.subList(inZones.size() - batch, inZones.size()),
              batchLimit > 0);
      ConvexSolution next =
          pushed.hasEmptyDomain() ? null : InteriorPoint.solve(ConvexModel.hullOf(pushed), watch);
      if (next != null && next.meetsDemand()) {
        solution = next;
        batchLimit = 2 * batch;
      } else if (batchLimit == 0) {
        return;
      } else {
        batchLimit = batch / 2;
      }
    }
  }

  private static Problem pushed(Problem problem, List<Blame> blames, boolean toNearerEdge) {
    List<Cut> cuts = new ArrayList<>();
    for (Blame blame : blames) {
      boolean nearerIsAbove =
          problem.domain(blame.period(), blame.unit()).nearestMw(blame.mw()) > blame.mw();
      cuts.add(new Cut(blame.period(), blame.unit(), blame.mw(), nearerIsAbove == toNearerEdge));
    }
    return Cut.applyAll(problem, cuts);
  }
}
