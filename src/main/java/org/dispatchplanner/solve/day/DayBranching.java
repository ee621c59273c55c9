package org.dispatchplanner.solve.day;

import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.convex.Certificate;
import org.dispatchplanner.solve.convex.ConvexSolution;
import org.dispatchplanner.solve.convex.Polish;
import org.dispatchplanner.solve.convex.Relaxation;
import org.dispatchplanner.solve.convex.Tidy;
import org.dispatchplanner.solve.problem.Frontier;
import org.dispatchplanner.solve.problem.Incumbent;
import org.dispatchplanner.solve.problem.Problem;

/**
 * Branch and bound over the convex relaxation. It closes small days, and days that are nearly
 * convex.
 */
final class DayBranching {
  /** The work allowed at an effort of 1, in arcs of the models solved. */
  private static final double WORK = 1e6;

  private static final int WORK_PER_SOLVE = 60;
  private static final int MOST_OPEN_NODES = 200_000;

  /** A day this small may be closed from however far off. */
  private static final int SMALL_DAY_OUTPUTS = 40;

  private record Node(List<Cut> cuts, double bound) {}

  private final Incumbent incumbent;
  private final Watch watch;
  private final Frontier<Node> frontier = new Frontier<>(MOST_OPEN_NODES);
  private double work;

  /** Starts from the solved relaxation of the incumbent's problem. */
  DayBranching(Incumbent incumbent, Relaxation root, Watch watch) {
    this.incumbent = incumbent;
    this.watch = watch;
    branch(new Node(List.of(), root.bound()), root.solution(), Blame.of(root.solution()));
  }

  /** Can be called again, to go on with more effort. */
  void run(double effort) {
    double allowed = work + effort * WORK;
    while (!incumbent.isSettled() && work < allowed && !watch.shouldStop()) {
      Node node = frontier.next(incumbent.cutoff());
      if (node == null) {
        break;
      }
      visit(node);
      incumbent.raiseBound(frontier.bound());
    }
    incumbent.raiseBound(frontier.bound());
  }

  /** Whether its own bound is near enough to the best one that more branching may pay. */
  boolean isPromising() {
    return !incumbent.exists()
        || incumbent.problem().unitCount() * incumbent.problem().periodCount() <= SMALL_DAY_OUTPUTS
        || incumbent.cost() - frontier.bound() <= 2 * (incumbent.cost() - incumbent.bound());
  }

  private void visit(Node node) {
    work += WORK_PER_SOLVE;
    Problem region = Cut.applyAll(incumbent.problem(), node.cuts);
    if (region.hasEmptyDomain()) {
      return;
    }
    Relaxation relaxation = Relaxation.of(region, watch);
    ConvexSolution solution = relaxation.solution();
    work += (double) solution.model().arcCount() * (solution.meetsDemand() ? 1 : 2);
    double bound = Math.max(node.bound, relaxation.bound());
    List<Blame> blames = bound < incumbent.cutoff() ? Blame.of(solution) : List.of();
    if (bound < incumbent.cutoff()
        && solution.meetsDemand()
        && (blames.isEmpty() || !blames.get(0).inZone())) {
      if (incumbent.offer(Tidy.outputsOf(solution)) || blames.isEmpty()) {
        work += 2.0 * solution.model().arcCount();
        bound =
            Math.max(
                bound,
                Certificate.bound(
                    region, Polish.from(solution.outputMw(), region, incumbent, watch)));
      }
    }
    branch(new Node(node.cuts, bound), solution, blames);
  }

  private void branch(Node node, ConvexSolution solution, List<Blame> blames) {
    Blame blame =
        node.bound >= incumbent.cutoff()
            ? null
            : blames.isEmpty() ? Blame.ofLosses(solution) : blames.get(0);
    if (blame == null) {
      frontier.close(node.bound);
      return;
    }
    boolean nearerIsAbove =
        incumbent.problem().domain(blame.period(), blame.unit()).nearestMw(blame.mw()) > blame.mw();
    for (boolean above : new boolean[] {!nearerIsAbove, nearerIsAbove}) {
      List<Cut> cuts =
          Stream.concat(
                  node.cuts.stream(),
                  Stream.of(new Cut(blame.period(), blame.unit(), blame.mw(), above)))
              .toList();
      frontier.add(new Node(cuts, node.bound), node.bound, !incumbent.exists());
    }
  }
}
