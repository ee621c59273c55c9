package org.dispatchplanner.solve;

import java.util.List;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;

/** What is legal in a system, but may not be what its author meant. */
public final class Cautions {
  private static final int MOST_NAMES = 5;

  private Cautions() {}

  public static List<String> about(PowerSystem system) {
    if (!system.reserve().isRequired()) {
      return List.of();
    }
    List<String> unlimited =
        OperatingLimits.of(system).stream()
            .filter(
                limits ->
                    limits.reserveCapMw() == Double.POSITIVE_INFINITY
                        && limits.unit().maxMw() > limits.unit().minMw())
            .map(limits -> limits.unit().name())
            .toList();
    if (unlimited.isEmpty()) {
      return List.of();
    }
    String names =
        String.join(", ", unlimited.subList(0, Math.min(MOST_NAMES, unlimited.size())))
            + (unlimited.size() > MOST_NAMES
                ? " and " + (unlimited.size() - MOST_NAMES) + " more"
                : "");
    return List.of(
        "Nothing but headroom limits the reserve of "
            + names
            + ", however slowly it could be delivered; set max_reserve_mw, or reserve_minutes with ramp rates.");
  }
}
