package org.dispatchplanner.solve.period;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.convex.Polish;
import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Frontier;
import org.dispatchplanner.solve.problem.Incumbent;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Problem;
import org.dispatchplanner.solve.problem.Split;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for one period. A node's bound is the Lagrangian dual of its balance and
 * reserve, with each unit's answer found exactly. At the best prices all units but one or two sit
 * at a true cost; the node is split at the output of the one that does not. A convex case ends at
 * the root.
 */
public final class PeriodSearch {
  /** The work allowed at an effort of 1, in pieces tried. */
  private static final double WORK = 1e9;

  /** What a node costs beyond its pieces, per unit, in the same measure. */
  private static final int UPKEEP = 12;

  /** Caps the open nodes at roughly 200 MB, counted in units' entries. */
  private static final int MOST_OPEN_ENTRIES = 6_000_000;

  private static final int MOST_RECENTRINGS = 6;

  /** Recentre the losses while their error is at least this share of what branching can gain. */
  private static final double LOSS_ERROR_SHARE = 0.3;

  private static final class Node {
    final Domain[] domains;
    final double[] centreMw;
    final Multipliers parent;

    Node(Domain[] domains, double[] centreMw, Multipliers parent) {
      this.domains = domains;
      this.centreMw = centreMw;
      this.parent = parent;
    }
  }

  /** The unit whose cost the relaxation understates most, and by how much. */
  private record Weakest(int unit, double understatement) {}

  private final Problem problem;
  private final Incumbent incumbent;
  private final Watch watch;
  private final EnergyMarket energy;
  private final ReserveMarket market;
  private final Completion completion;
  private final Frontier<Node> frontier;
  private final Precedence precedence;
  private long upkeep;
  private long nodes;

  private PeriodSearch(Incumbent incumbent, Watch watch) {
    this.problem = incumbent.problem();
    this.incumbent = incumbent;
    this.watch = watch;
    energy = new EnergyMarket(problem);
    market = new ReserveMarket(problem, energy);
    completion = new Completion(incumbent);
    precedence = new Precedence(problem);
    frontier = new Frontier<>(MOST_OPEN_ENTRIES / (problem.unitCount() + UPKEEP));
  }

  /**
   * Improves the incumbent's schedule and bound. Its problem has one period and no empty domain.
   */
  public static void solve(Incumbent incumbent, double effort, Watch watch) {
    new PeriodSearch(incumbent, watch).run(effort * WORK);
  }

  private void run(double work) {
    Domain[] domains = problem.period(0).domains().toArray(new Domain[0]);

    visit(new Node(domains, problem.period(0).middleMw(), Multipliers.NONE));
    incumbent.raiseBound(frontier.bound());
    if (!incumbent.exists() && Reach.excludesDemand(problem, 0)) {
      incumbent.raiseBound(Double.POSITIVE_INFINITY);
    }
    while (!incumbent.isSettled() && energy.piecesTried() + upkeep < work && !watch.shouldStop()) {
      Node node = frontier.next(incumbent.cutoff());
      if (node == null) {
        break;
      }
      visit(node);
      incumbent.raiseBound(frontier.bound());
    }
    incumbent.raiseBound(frontier.bound());
    boolean approximate = nodes > 1 || !problem.losses().isLossless();
    if (approximate && incumbent.exists() && freeUnits(incumbent.outputMw()[0]) > 1) {
      Polish.incumbent(incumbent, watch);
    }
  }

  /** With one unit free the balance fixes its output, and there is nothing to polish. */
  private long freeUnits(double[] outputMw) {
    return IntStream.range(0, outputMw.length)
        .filter(unit -> !problem.domain(0, unit).isCorner(outputMw[unit]))
        .count();
  }

  private void visit(Node node) {
    nodes++;
    double[] centreMw = node.centreMw;
    Multipliers prices = node.parent;
    double bound = prices.bound();
    for (int round = 0; ; round++) {
      upkeep +=
          (long) node.domains.length
              * (UPKEEP + (problem.losses().isLossless() ? 0 : node.domains.length));
      prices = market.clear(node.domains, centreMw, prices, incumbent.cutoff());
      bound = Math.max(bound, prices.bound());
      if (bound < incumbent.cutoff()) {
        completion.offer(market.cleared.mw);
      }
      if (bound >= incumbent.cutoff()) {
        frontier.close(bound);
        return;
      }
      Weakest weakest = weakest(node.domains, prices);
      double lossError = lossError(prices);
      boolean lossesMatter =
          lossError
              > LOSS_ERROR_SHARE * Math.min(weakest.understatement, incumbent.cutoff() - bound);
      if (!lossesMatter || round == MOST_RECENTRINGS) {
        branch(new Node(node.domains, centreMw, prices), bound, lossesMatter ? null : weakest);
        return;
      }
      centreMw = recentred(node.domains, centreMw, round, weakest.understatement < lossError);
    }
  }

  private Weakest weakest(Domain[] domains, Multipliers prices) {
    int weakest = -1;
    double most = 0;
    for (int unit = 0; unit < domains.length; unit++) {
      double understatement = energy.understatement(market.cleared, unit, prices.energyPrice());
      if (understatement > most && Split.isPossible(domains[unit])) {
        weakest = unit;
        most = understatement;
      }
    }
    return new Weakest(weakest, most);
  }

  /** What the estimate of the losses hides at the relaxed outputs, in money. */
  private double lossError(Multipliers prices) {
    if (problem.losses().isLossless()) {
      return 0;
    }
    double[] mw = market.cleared.mw;
    double errorMw =
        energy.deliveryAt(prices.energyPrice()).deliveredMw(mw)
            - problem.losses().formula().deliveredMw(mw);
    return Math.abs(errorMw) * Math.max(Math.abs(prices.energyPrice()), incumbent.tolerance(0));
  }

  /**
   * A damped step; or, where only the losses are left, a jump to the local optimum, which is exact.
   */
  private double[] recentred(
      Domain[] domains, double[] centreMw, int round, boolean locallyConvex) {
    double[] relaxedMw = market.cleared.mw;
    if (locallyConvex && round == MOST_RECENTRINGS / 2) {
      upkeep += 2000L * (domains.length + UPKEEP);
      Problem region =
          problem.withPeriods(List.of(problem.period(0).withDomains(Arrays.asList(domains))));
      return Polish.from(new double[][] {relaxedMw.clone()}, region, incumbent, watch)
          .outputMw()[0];
    }
    double step = nodes == 1 && round == 0 ? 1 : 1.0 / (2 + round);
    double[] movedMw = new double[centreMw.length];
    Arrays.setAll(movedMw, unit -> centreMw[unit] + step * (relaxedMw[unit] - centreMw[unit]));
    return movedMw;
  }

  /**
   * With no weakest unit to blame, halves the widest range, which shrinks every error in the end.
   */
  private void branch(Node solved, double bound, @Nullable Weakest weakest) {
    Domain[] domains =
        incumbent.exists()
            ? energy.narrowed(solved.parent, incumbent.cost() - solved.parent.bound())
            : solved.domains;
    boolean blamed =
        weakest != null && weakest.understatement > Precision.ROUNDING * Math.abs(bound) + 1e-12;
    int unit = blamed ? Objects.requireNonNull(weakest).unit : widest(domains);
    Domain domain = domains[unit];
    Multipliers inherited =
        new Multipliers(solved.parent.energyPrice(), solved.parent.reservePrice(), bound);
    if (!Split.isPossible(domain)) {
      if (Arrays.equals(domains, solved.domains)) {
        frontier.close(bound);
      } else {
        open(domains, solved.centreMw, inherited);
      }
      return;
    }

    double mw =
        Split.near(
            domain, blamed ? market.cleared.mw[unit] : (domain.lowMw() + domain.highMw()) / 2);
    open(precedence.atMost(domains, unit, mw), solved.centreMw, inherited);
    open(precedence.atLeast(domains, unit, mw), solved.centreMw, inherited);
  }

  private void open(Domain @Nullable [] domains, double[] centreMw, Multipliers inherited) {
    if (domains != null) {
      frontier.add(new Node(domains, centreMw, inherited), inherited.bound(), !incumbent.exists());
    }
  }

  private static int widest(Domain[] domains) {
    int widest = 0;
    for (int unit = 1; unit < domains.length; unit++) {
      if (domains[unit].widthMw() > domains[widest].widthMw()) {
        widest = unit;
      }
    }
    return widest;
  }
}
