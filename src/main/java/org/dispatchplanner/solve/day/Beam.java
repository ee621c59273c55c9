package org.dispatchplanner.solve.day;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.solve.Watch;
import org.dispatchplanner.solve.problem.Precision;
import org.dispatchplanner.solve.problem.Vectors;

/**
 * Plans a group period by period, keeping the partial schedules whose cost so far plus cost to go
 * is lowest. The present schedule always stays in the running, by the cheapest path that rejoins
 * it, so a gain in any stretch of the day is kept.
 */
final class Beam {
  private final Group group;
  private final int width;
  private long steps;

  Beam(Group group, int width) {
    this.group = group;
    this.width = width;
  }

  /** The work done, by a count that does not depend on the machine. */
  long steps() {
    return steps;
  }

  /** A copy of the outputs with the group's best plan in them. */
  double[][] improve(double[][] outputMw, Watch watch) {
    int periods = outputMw.length;
    double ceiling =
        IntStream.range(0, periods)
            .mapToDouble(
                period -> group.cost(period, group.presentMw[period]) - group.worth(period))
            .sum();
    List<Partial> partials = List.of(new Partial(new double[group.size()], null, 0, 0));
    Partial present = partials.get(0);
    for (int period = 0; period < periods; period++) {
      ceiling += group.worth(period);
      Shortlist shortlist = new Shortlist(group, period, width, ceiling);
      Successors successors = new Successors(group, period, shortlist, present);
      for (int k = 0; k < partials.size() && !watch.shouldStop(); k++) {
        successors.extend(partials.get(k));
      }
      steps += successors.steps() + group.size() * 1000L;
      present = rejoin(partials, present, period);
      partials = Stream.concat(shortlist.best().stream(), Stream.of(present)).toList();
    }
    double[][] improvedMw = Vectors.copyOf(outputMw);
    Partial partial =
        Collections.min(partials, Comparator.comparingDouble(candidate -> candidate.cost));
    for (int period = periods - 1; period >= 0; period--) {
      for (int member = 0; member < group.size(); member++) {
        improvedMw[period][group.units[member]] = partial.mw[member];
      }
      partial = Objects.requireNonNull(partial.before);
    }
    return improvedMw;
  }

  private Partial rejoin(List<Partial> partials, Partial present, int period) {
    double[] mw = group.presentMw[period];
    Partial cheapest = present;
    for (Partial partial : partials) {
      if (partial.cost < cheapest.cost
          && IntStream.range(0, mw.length)
              .allMatch(
                  member ->
                      group.step(period, member).excessMw(partial.mw[member], mw[member])
                          <= Precision.SAME_MW)) {
        cheapest = partial;
      }
    }
    double cost = cheapest.cost + group.cost(period, mw);
    return new Partial(mw, cheapest, cost, cost);
  }
}
