package org.dispatchplanner.solve.period;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Among units that differ only in their quadratics, one whose incremental cost is nowhere higher
 * can be taken to produce at least as much: swapping their outputs would cost no more. Identical
 * units go by their order. Without this, the search would visit every permutation of them.
 */
final class Precedence {
  private final Problem problem;
  private final List<List<Integer>> families = new ArrayList<>();

  Precedence(Problem problem) {
    this.problem = problem;
    Map<List<Double>, List<Integer>> byShape = new HashMap<>();
    for (int unit = 0; unit < problem.unitCount(); unit++) {
      List<Integer> family =
          byShape.computeIfAbsent(problem.domain(0, unit).shape(), shape -> new ArrayList<>());
      family.add(unit);
      families.add(family);
    }
  }

  /** Caps a unit, and with it every unit that it leads. Null when that leaves one no output. */
  Domain @Nullable [] atMost(Domain[] domains, int unit, double mw) {
    return restrict(domains, unit, other -> leads(unit, other), Double.NEGATIVE_INFINITY, mw);
  }

  /** Lifts a unit, and with it every unit that leads it. */
  Domain @Nullable [] atLeast(Domain[] domains, int unit, double mw) {
    return restrict(domains, unit, other -> leads(other, unit), mw, Double.POSITIVE_INFINITY);
  }

  private Domain @Nullable [] restrict(
      Domain[] domains, int unit, IntPredicate follows, double fromMw, double toMw) {
    Domain[] restricted = domains.clone();
    for (int other : families.get(unit)) {
      Domain within = domains[other].within(fromMw, toMw);
      if (other == unit || (!within.equals(domains[other]) && follows.test(other))) {
        if (within.isEmpty()) {
          return null;
        }
        restricted[other] = within;
      }
    }
    return restricted;
  }

  private boolean leads(int first, int second) {
    Domain own = problem.domain(0, first);
    Domain theirs = problem.domain(0, second);
    return own.risesNoFasterThan(theirs)
        && (first < second || !theirs.risesNoFasterThan(own))
        && problem.losses().treatsAlike(first, second);
  }
}
