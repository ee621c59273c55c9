package org.dispatchplanner.solve.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.solve.Deadline;
import org.dispatchplanner.solve.SolveOptions;
import org.dispatchplanner.solve.formulation.UnitPeriods;
import org.dispatchplanner.solve.network.MonitoredLines;

/**
 * Bounds a lossless case by column generation, and then searches for schedules in several lanes.
 * The lanes meet after set amounts of work, so the threads that run them change nothing.
 */
public final class Decomposition implements AutoCloseable {
  private static final int LANES = 2;

  /** Between two meetings of the lanes, in {@link ColumnGeneration#work}. */
  private static final long STAGE_WORK = 30_000;

  /** A stage that closes less than this share of the gap is idle. */
  private static final double PROGRESS = 0.02;

  /** After so many idle stages, the search starts afresh. */
  private static final int PATIENCE = 8;

  /** Of the gap asked for: how closely the master is solved. */
  private static final double SHARE_OF_GAP = 0.1;

  private static final double LEAST_SHARE = 1e-6;
  private static final double MOST_SHARE = 3e-5;

  /** Of its limit: a line that the blend loads this far may well be overloaded by a schedule. */
  public static final double LOADED = 0.98;

  private final ForkJoinPool pool;
  private final Deadline deadline;
  private final double bound;
  private final List<RepeatedDives> lanes = new ArrayList<>();
  private RepeatedDives.Found best = RepeatedDives.Found.NOTHING;
  private RepeatedDives.Found current = best;
  private int idleStages;

  /**
   * It adds to the monitored lines until its blend overloads none. Its schedules may still overload
   * others.
   */
  public Decomposition(
      PowerSystem system,
      List<UnitPeriods> units,
      MonitoredLines lines,
      SolveOptions options,
      Deadline deadline) {
    this.deadline = deadline;
    pool = new ForkJoinPool(options.threads());
    double share = Math.max(LEAST_SHARE, Math.min(MOST_SHARE, SHARE_OF_GAP * options.gap()));
    ColumnGeneration root = new ColumnGeneration(system, units, lines, deadline);
    double dearest =
        units.stream().mapToDouble(UnitPeriods::mostCost).sum() + root.master.rows.mostOwnCost();
    double cutoff = dearest + Math.max(1, Math.abs(dearest));
    Function<ColumnGeneration, ColumnGeneration.Outcome> converge =
        generation -> pool.submit(() -> generation.converge(share / 3, cutoff)).join();
    ColumnGeneration.Outcome outcome = converge.apply(root);
    while (outcome.met() && lines.addBroken(root.master.schedule(false), LOADED)) {
      ColumnGeneration wider = new ColumnGeneration(system, units, lines, deadline);
      wider.learnFrom(root);
      root = wider;
      outcome = converge.apply(root);
    }
    bound = outcome.bound() < cutoff ? outcome.bound() : Double.POSITIVE_INFINITY;
    double[][] relaxedOn =
        IntStream.range(0, units.size()).mapToObj(root.master::onShares).toArray(double[][]::new);
    for (int lane = 0; lane < LANES && outcome.met(); lane++) {
      ColumnGeneration generation =
          lane == 0 ? root : new ColumnGeneration(system, units, lines, deadline);
      if (lane > 0) {
        generation.learnFrom(root);
      }
      lanes.add(new RepeatedDives(generation, bound, relaxedOn, share, lane));
    }
  }

  /** Infinite where it passed what the dearest schedule would cost, so that there is none. */
  public double bound() {
    return bound;
  }

  /** False when not even a blend of schedules was found to meet the rows. */
  public boolean canSearch() {
    return !lanes.isEmpty();
  }

  /** One stage of the search. Empty unless it found a schedule that is cheaper on the envelopes. */
  public Optional<Schedule> search() {
    RepeatedDives.Found before = best;
    pool.submit(this::advance).join();
    return best.cost() < before.cost() ? Optional.ofNullable(best.schedule()) : Optional.empty();
  }

  private void advance() {
    RepeatedDives.Found start = current;
    RepeatedDives leader = lanes.get(0);
    current =
        lanes.parallelStream()
            .map(lane -> lane.improve(start, STAGE_WORK, deadline))
            .toList()
            .stream()
            .filter(found -> found.cost() < start.cost())
            .reduce(leader::recombine)
            .orElse(start);
    idleStages =
        start.cost() - current.cost() > PROGRESS * (current.cost() - bound) ? 0 : idleStages + 1;
    if (idleStages >= PATIENCE) {
      best = leader.recombine(best, current);
      current = RepeatedDives.Found.NOTHING;
      idleStages = 0;
    } else if (current.cost() < best.cost()) {
      best = current;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
