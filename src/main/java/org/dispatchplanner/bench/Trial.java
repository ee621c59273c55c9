package org.dispatchplanner.bench;

/** One seeded run of an experiment. */
interface Trial {
  /**
   * How a run ended.
   *
   * @param value a cost, or an error above a known minimum
   * @param stuck whether it fell short of its target
   */
  record Outcome(double value, long iterations, boolean stuck) {}

  Outcome run(long seed);
}
