package org.dispatchplanner.forecast;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table.
 *
 * @param demand null for a year to predict
 */
public record Year(int number, @Nullable Double demand, List<Double> drivers) {
  public Year {
    drivers = List.copyOf(drivers);
  }

  double knownDemand() {
    return Objects.requireNonNull(demand);
  }
}
