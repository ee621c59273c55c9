package org.dispatchplanner.benchmark;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.dispatchplanner.model.CostSegment;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.UnitCost;

/** Where a piecewise-linear model touches each unit's curve. Units that are alike share them. */
final class Breakpoints {
  private static final double NARROWEST_CHORD_MW = 1e-4;

  private final int perLobe;
  private final Map<Unit, NavigableSet<Double>> byKind = new HashMap<>();

  /** Starts by cutting each lobe, or each curve that has none, into equal parts. */
  Breakpoints(int perLobe) {
    this.perLobe = perLobe;
  }

  static Unit kindOf(Unit unit) {
    return unit.toBuilder().name("any").build();
  }

  /** The end of the chord that starts at an output. */
  double after(Unit unit, double mw, double highMw) {
    Double next = of(unit).higher(mw + NARROWEST_CHORD_MW);
    return next != null && next < highMw - NARROWEST_CHORD_MW ? next : highMw;
  }

  /** Adds one period's outputs. False when all were breakpoints already. */
  boolean refine(PowerSystem system, double[] outputsMw) {
    boolean added = false;
    for (int index = 0; index < system.unitCount(); index++) {
      NavigableSet<Double> points = of(system.units().get(index));
      double mw = outputsMw[index];
      if (points.subSet(mw - NARROWEST_CHORD_MW, mw + NARROWEST_CHORD_MW).isEmpty()) {
        added |= points.add(mw);
      }
    }
    return added;
  }

  private NavigableSet<Double> of(Unit unit) {
    return byKind.computeIfAbsent(kindOf(unit), this::grid);
  }

  private NavigableSet<Double> grid(Unit unit) {
    CostSegment curve = UnitCost.of(unit).segments().get(0);
    double stepMw =
        (curve.hasRipple() ? curve.lobeWidthMw() : unit.maxMw() - unit.minMw()) / perLobe;
    NavigableSet<Double> points = new TreeSet<>(Set.of(unit.maxMw()));
    for (int k = 0; stepMw > 0 && unit.minMw() + k * stepMw < unit.maxMw(); k++) {
      points.add(unit.minMw() + k * stepMw);
    }
    return points;
  }
}
