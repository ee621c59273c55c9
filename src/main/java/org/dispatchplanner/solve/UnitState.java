package org.dispatchplanner.solve;

import org.jspecify.annotations.Nullable;

/**
 * Why a unit is where it is in one period.
 *
 * @param incrementalCost per MWh of a little more output, or of the last MW at the top of its
 *     curve; null when off
 * @param penaltyFactor {@code 1 / (1 - incremental loss)}
 */
public record UnitState(Binding binding, @Nullable Double incrementalCost, double penaltyFactor) {}
