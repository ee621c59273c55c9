package org.dispatchplanner.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Schedule;
import org.dispatchplanner.report.schedule.ScheduleLine;

/** Where a schedule differs from another by more than a swap between identical units. */
final class Differences {
  static final double SAME_MW = 0.1;

  private final Schedule reference;
  private final Collection<List<Integer>> identical;

  Differences(PowerSystem system, Schedule reference) {
    this.reference = reference;
    // A loss matrix gives each unit a place of its own.
    this.identical =
        IntStream.range(0, system.unitCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    unit ->
                        system.losses() == null
                            ? system.units().get(unit).toBuilder().name("any").build()
                            : system.units().get(unit)))
            .values();
  }

  /** By place in a list of lines that begins with the units. */
  BitSet in(Schedule schedule, int period, List<ScheduleLine> lines) {
    BitSet differs = new BitSet();
    for (int line = 0; line < lines.size(); line++) {
      differs.set(
          line,
          Math.abs(lines.get(line).mw(schedule, period) - lines.get(line).mw(reference, period))
              > SAME_MW);
    }
    for (List<Integer> units : identical) {
      List<Integer> unmatched = new ArrayList<>(units.stream().filter(differs::get).toList());
      for (int unit : List.copyOf(unmatched)) {
        Optional<Integer> twin =
            unmatched.stream()
                .filter(
                    other ->
                        Math.abs(
                                schedule.outputMw(period, unit) - reference.outputMw(period, other))
                            <= SAME_MW)
                .findFirst();
        twin.ifPresent(unmatched::remove);
        differs.set(unit, twin.isEmpty());
      }
    }
    return differs;
  }
}
