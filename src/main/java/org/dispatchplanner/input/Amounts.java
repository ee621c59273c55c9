package org.dispatchplanner.input;

import java.math.BigDecimal;
import java.util.Optional;

/** Reads an amount as it is typed. */
public final class Amounts {
  private Amounts() {}

  /** A plain number of MW, or a percentage of the demand; empty for anything else. */
  public static Optional<Amount> parse(String text) {
    if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return Optional.of(Amount.of(Double.parseDouble(text)));
    }
    if (text.matches("(\\d+\\.?\\d*|\\.\\d+) ?%")) {
      return Optional.of(
          new Amount.ShareOfDemand(
              new BigDecimal(text.replaceAll("[ %]", "")).movePointLeft(2).doubleValue()));
    }
    return Optional.empty();
  }
}
