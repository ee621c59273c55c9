package org.dispatchplanner.daily.inputs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.dispatchplanner.daily.store.StoredDay;
import org.dispatchplanner.model.Figures;
import org.dispatchplanner.model.Store;
import org.dispatchplanner.verify.Check;

/** What each store holds as a day opens, and what it must hold at midnight. */
final class StoredEnergy {
  private final Map<String, Double> openingMwh = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final boolean followsOn;

  StoredEnergy(
      LocalDate date,
      Optional<StoredDay> stored,
      List<Store> storage,
      Map<String, Double> measuredMwh) {
    followsOn = !storage.stream().map(Store::name).allMatch(measuredMwh::containsKey);
    LocalDate previous = date.minusDays(1);
    Map<String, Double> plannedMwh = stored.map(StoredDay::storedMwh).orElse(Map.of());
    for (Store store : storage) {
      Double knownMwh = measuredMwh.getOrDefault(store.name(), plannedMwh.get(store.name()));
      double mwh =
          knownMwh == null
              ? store.initialMwh()
              : Math.max(0, Math.min(store.capacityMwh(), knownMwh));
      if (knownMwh == null) {
        warnings.add(
            "there is no plan for %s on %s and no measurement, so it starts with its initial_mwh, %s"
                .formatted(store.name(), previous, amount(mwh)));
      } else if (knownMwh > store.capacityMwh() + Check.TOLERANCE_MW) {
        warnings.add(
            "%s was left with %s, which is more than it can hold now, so it starts full"
                .formatted(store.name(), amount(knownMwh)));
      } else if (knownMwh < store.minMwh() - Check.TOLERANCE_MW) {
        warnings.add(
            "%s starts with %s, below its min_mwh, so that level is its minimum for this day"
                .formatted(store.name(), amount(mwh)));
      }
      openingMwh.put(store.name(), mwh);
    }
  }

  /** Whether any store's start is the previous day's to give. */
  boolean followsOn() {
    return followsOn;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * It ends at the system's own final level, whatever it starts with, or as near to that as it can
   * be filled.
   */
  Store apply(Store store, Periods timeline, int ownPeriods) {
    double initialMwh = Objects.requireNonNull(openingMwh.get(store.name()));
    double mostMwh = initialMwh;
    double finalMwh = store.finalMwh();
    for (int period = 0; period < timeline.periods(); period++) {
      mostMwh = store.mostAfter(mostMwh, period, timeline.stepMinutes() / 60);
      finalMwh =
          period + 1 == ownPeriods || period + 1 == timeline.periods()
              ? Math.min(finalMwh, mostMwh)
              : finalMwh;
    }
    if (finalMwh < store.finalMwh() - Check.TOLERANCE_MW) {
      warnings.add(
          "%s cannot keep to its final level of %s, so it is filled as far as it can be"
              .formatted(store.name(), amount(store.finalMwh())));
    }
    return store.toBuilder()
        .initialMwh(initialMwh)
        .minMwh(Math.min(store.minMwh(), initialMwh))
        .finalMwh(finalMwh)
        .build();
  }

  private static String amount(double mwh) {
    return Figures.amount(mwh, "MWh");
  }
}
