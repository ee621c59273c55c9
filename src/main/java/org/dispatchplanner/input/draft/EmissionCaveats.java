package org.dispatchplanner.input.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.Problem;
import org.dispatchplanner.input.ReadingLog;
import org.dispatchplanner.model.PowerSystem;

/** What a reader found about emissions that matters only once they have a price or a cap. */
public final class EmissionCaveats {
  /** Why columns about emissions were not read. */
  public final List<Problem> unread = new ArrayList<>();

  /** Costs that hold a price of carbon. */
  public final List<Problem> paidAlready = new ArrayList<>();

  public final List<String> warnings = new ArrayList<>();

  /** Those that a cap alone does not call for. */
  public final List<String> priceWarnings = new ArrayList<>();

  /** Throws {@link InputException} if the system's price or cap would give a wrong answer. */
  public void review(PowerSystem system, ReadingLog log) {
    boolean isPriced = system.emissions().pricePerT() > 0;
    if (!isPriced && !system.emissions().hasCap()) {
      return;
    }
    List<Problem> problems = new ArrayList<>(unread);
    if (isPriced) {
      problems.addAll(paidAlready);
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    if (system.units().stream().allMatch(unit -> unit.emissionsTPerH().isZero())) {
      // The solver's own cautions say so, whatever the system was read from.
      return;
    }
    warnings.forEach(log::warn);
    if (isPriced) {
      priceWarnings.forEach(log::warn);
    }
  }

  /** A converted file keeps the figures, and none of what is known about them here. */
  public List<String> lostInConversion() {
    return Stream.of(
            warnings.stream(),
            unread.stream()
                .limit(1)
                .map(
                    doubt ->
                        doubt.place()
                            + ": the emissions are not clear, and were left out; --emission-price says why"),
            paidAlready.stream()
                .map(
                    cost ->
                        cost.place()
                            + ": this cost of carbon becomes part of the units' costs, so give the new file no emission price"))
        .flatMap(texts -> texts)
        .toList();
  }
}
