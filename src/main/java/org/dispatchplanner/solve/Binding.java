package org.dispatchplanner.solve;

import java.util.Locale;

/** What holds a unit where it is. */
public enum Binding {
  OFF("off"),
  FIXED("fixed output"),
  MINIMUM("minimum"),
  MAXIMUM("maximum"),
  /** A derate, a forecast, or a start or stop limit. */
  AVAILABILITY("availability"),
  RAMP("ramp"),
  ZONE_EDGE("zone edge"),
  VALVE_POINT("valve point"),
  /** A corner of a piecewise curve, or a change of fuel. */
  BREAKPOINT("cost breakpoint"),
  RESERVE("reserve"),
  /** Nothing: it is free to follow the price. */
  MARGINAL("marginal");

  private final String label;

  Binding(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The name in result files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
