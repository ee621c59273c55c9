package org.dispatchplanner.search;

/** The best point that a search evaluated, and what the search spent. */
public final class Minimum {
  private final double[] point;
  private final double value;
  private final long evaluations;
  private final long iterations;

  Minimum(Member best, long evaluations, long iterations) {
    this.point = best.point.clone();
    this.value = best.value;
    this.evaluations = evaluations;
    this.iterations = iterations;
  }

  public double[] point() {
    return point.clone();
  }

  /** Positive infinity when no point had a value. */
  public double value() {
    return value;
  }

  public long evaluations() {
    return evaluations;
  }

  /** Those begun, so the last may be unfinished. */
  public long iterations() {
    return iterations;
  }
}
