package org.dispatchplanner.verify;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What the independent check found.
 *
 * @param unitCosts each unit's cost over the horizon
 * @param worstResidualMw for every kind of constraint, the most by which it is exceeded; 0 or more
 */
public record Audit(
    double totalCost,
    List<Period> periods,
    List<Double> unitCosts,
    List<Violation> violations,
    Map<Constraint, Double> worstResidualMw) {

  /**
   * One period's totals.
   *
   * @param cost for the period's whole length
   * @param shortfallMw demand plus losses less generation; negative for a surplus
   */
  public record Period(
      double cost, double generationMw, double lossMw, double shortfallMw, double reserveHeldMw) {}

  public Audit {
    periods = List.copyOf(periods);
    unitCosts = List.copyOf(unitCosts);
    violations = List.copyOf(violations);
    worstResidualMw = Collections.unmodifiableMap(new EnumMap<>(worstResidualMw));
  }

  public boolean passed() {
    return violations.isEmpty();
  }
}
