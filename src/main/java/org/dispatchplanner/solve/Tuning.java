package org.dispatchplanner.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A heuristic's settings. A null or empty one takes that heuristic's default.
 *
 * @param evaluations a budget that ends the run, for comparing heuristics on equal terms
 * @param riskLevels EMA's and EMGA's g1 at the start and end, then g2 at the start and end
 * @param groupShares the three groups' shares in the balanced market, then in the oscillating one
 */
public record Tuning(
    @Nullable Integer population,
    @Nullable Integer iterations,
    @Nullable Long evaluations,
    List<Double> riskLevels,
    List<Double> groupShares) {
  public static final Tuning DEFAULT = new Tuning(null, null, null, List.of(), List.of());

  public Tuning {
    riskLevels = List.copyOf(riskLevels);
    groupShares = List.copyOf(groupShares);
  }
}
