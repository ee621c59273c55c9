package org.dispatchplanner.verify;

/** The kinds of constraint that a schedule must meet. */
public enum Constraint {
  BALANCE("Power balance"),
  MINIMUM("Minimum output"),
  MAXIMUM("Maximum and availability"),
  OUTAGE("Outages"),
  ZONE("Prohibited zones"),
  RAMP_UP("Ramp up"),
  RAMP_DOWN("Ramp down"),
  RESERVE("Reserve");

  private final String label;

  Constraint(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
