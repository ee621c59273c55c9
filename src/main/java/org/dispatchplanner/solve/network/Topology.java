package org.dispatchplanner.solve.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dispatchplanner.model.Line;
import org.dispatchplanner.model.Network;
import org.dispatchplanner.solve.programme.NormalEquations;
import org.dispatchplanner.solve.programme.SparsePattern;

/**
 * The lines that are in service together: their islands, and the flows that injections cause. Links
 * are injections here.
 */
public final class Topology {
  private static final int REFERENCE = -1;

  /** A distribution factor below this is rounding. */
  private static final double NO_FACTOR = 1e-12;

  /** Of an injection: more than rounding can leave without a path. */
  private static final double UNCARRIED_SHARE = 1e-3;

  /**
   * A line in service, between two buses. Its flow is its susceptance times the difference of
   * angles, plus that of its shift.
   */
  private record Branch(int line, int from, int to, double susceptance, double shiftMw) {}

  private final int lineCount;
  private final List<Branch> branches = new ArrayList<>();
  private final int[] island;
  private final int islandCount;

  /**
   * By bus: its row in the susceptance matrix. The first bus of each island is its reference, and
   * has none.
   */
  private final int[] row;

  private final NormalEquations susceptances;
  private final Map<Integer, double[]> factors = new ConcurrentHashMap<>();

  Topology(Network network, int period, ToIntFunction<String> bus) {
    lineCount = network.lines().size();
    for (int index = 0; index < lineCount; index++) {
      Line line = network.lines().get(index);
      Double reactance = line.reactance();
      if (reactance != null && line.limitMw().at(period) > 0) {
        branches.add(
            new Branch(
                index,
                bus.applyAsInt(line.from()),
                bus.applyAsInt(line.to()),
                1 / reactance,
                -network.baseMva() * Math.toRadians(line.shiftDeg()) / reactance));
      }
    }
    island =
        Islands.of(
            network.buses().size(),
            branches.stream().map(branch -> new int[] {branch.from, branch.to}).toList());
    row = new int[island.length];
    int islands = 0;
    for (int index = 0; index < island.length; index++) {
      row[index] = island[index] == islands ? REFERENCE : index - islands;
      islands = Math.max(islands, island[index] + 1);
    }
    islandCount = islands;
    susceptances = factorise();
  }

  /** The susceptance matrix is {@code A D A'}, where A is the incidence of the branches. */
  private NormalEquations factorise() {
    int[] start = new int[branches.size() + 1];
    int[] rows = new int[2 * branches.size()];
    double[] signs = new double[rows.length];
    int size = 0;
    for (int k = 0; k < branches.size(); k++) {
      Branch branch = branches.get(k);
      for (int bus : new int[] {branch.from, branch.to}) {
        if (row[bus] != REFERENCE) {
          signs[size] = bus == branch.from ? 1 : -1;
          rows[size++] = row[bus];
        }
      }
      start[k + 1] = size;
    }
    NormalEquations equations =
        new NormalEquations(
            new SparsePattern(island.length - islandCount, start, Arrays.copyOf(rows, size)),
            false);
    // Without this nudge a series capacitor that cancels its neighbour would leave a pivot of 0.
    // Refinement takes it out again.
    equations.factorise(
        signs,
        branches.stream()
            .mapToDouble(branch -> branch.susceptance * (branch.susceptance < 0 ? 1 + 1e-7 : 1))
            .toArray());
    return equations;
  }

  /**
   * A line whose negative reactance cancels the others', so that no flows carry power between its
   * ends.
   */
  OptionalInt cancellingLine() {
    return branches.stream()
        .filter(branch -> branch.susceptance < 0 && !carriesPowerAcross(branch))
        .mapToInt(Branch::line)
        .findFirst();
  }

  private boolean carriesPowerAcross(Branch across) {
    double[] leftMw = new double[island.length];
    move(across, 1, leftMw);
    double[] angles = angles(leftMw);
    branches.forEach(
        branch ->
            move(branch, branch.susceptance * (angles[branch.from] - angles[branch.to]), leftMw));
    return Arrays.stream(leftMw).allMatch(mw -> Math.abs(mw) < UNCARRIED_SHARE);
  }

  public int islandCount() {
    return islandCount;
  }

  public int island(int bus) {
    return island[bus];
  }

  /** With two steps of iterative refinement, as reactances span many orders. */
  private double[] angles(double[] injectionsMw) {
    double[] angles = new double[island.length];
    for (int pass = 0; pass < 3; pass++) {
      double[] leftMw = injectionsMw.clone();
      for (Branch branch : branches) {
        move(branch, branch.susceptance * (angles[branch.from] - angles[branch.to]), leftMw);
      }
      double[] change =
          susceptances.solve(
              IntStream.range(0, row.length)
                  .filter(bus -> row[bus] != REFERENCE)
                  .mapToDouble(bus -> leftMw[bus])
                  .toArray());
      Arrays.setAll(angles, bus -> row[bus] == REFERENCE ? 0 : angles[bus] + change[row[bus]]);
    }
    return angles;
  }

  private static void move(Branch branch, double mw, double[] injectionsMw) {
    injectionsMw[branch.from] -= mw;
    injectionsMw[branch.to] += mw;
  }

  /** By line; 0 for a link. Each island's reference takes up its surplus. */
  public double[] flowsMw(double[] injectionsMw) {
    double[] shiftedMw = injectionsMw.clone();
    branches.forEach(branch -> move(branch, branch.shiftMw, shiftedMw));
    double[] angles = angles(shiftedMw);
    double[] flowsMw = new double[lineCount];
    branches.forEach(
        branch ->
            flowsMw[branch.line] =
                branch.susceptance * (angles[branch.from] - angles[branch.to]) + branch.shiftMw);
    return flowsMw;
  }

  /**
   * By bus: the flow on a line for each MW that is injected there and taken out at the reference.
   * It must not be changed.
   */
  public double[] distributionFactors(int line) {
    return factors.computeIfAbsent(
        line,
        wanted -> {
          double[] unit = new double[island.length];
          branches.stream()
              .filter(branch -> branch.line == wanted)
              .forEach(branch -> move(branch, -branch.susceptance, unit));
          return Arrays.stream(angles(unit))
              .map(factor -> Math.abs(factor) < NO_FACTOR ? 0 : factor)
              .toArray();
        });
  }
}
