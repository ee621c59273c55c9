package org.dispatchplanner.bench;

/** How a measured figure stands to the paper's. */
enum Verdict {
  REACHED("reached"),
  NOT_REACHED("not reached"),
  IMPOSSIBLE("not reached: below the optimum");

  final String label;

  Verdict(String label) {
    this.label = label;
  }
}
