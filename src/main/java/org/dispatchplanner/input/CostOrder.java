package org.dispatchplanner.input;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What bare {@code a, b, c} columns mean. */
public enum CostOrder {
  /** {@code a + bP + cP^2} */
  CONSTANT_FIRST,
  /** {@code aP^2 + bP + c} */
  QUADRATIC_FIRST;

  /** As the command line spells it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Optional<CostOrder> ofLabel(String label) {
    return Stream.of(values()).filter(order -> order.label().equalsIgnoreCase(label)).findFirst();
  }
}
