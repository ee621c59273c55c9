package org.dispatchplanner.search;

import java.util.Objects;
import java.util.random.RandomGenerator;

/** Random numbers from a script, so that an operator can be checked against its equation. */
final class Draws implements RandomGenerator {
  private final double[] script;
  private int next;

  /** Each number serves one draw: as it is, as a coin that is true unless 0, or as an index. */
  Draws(double... script) {
    this.script = script;
  }

  @Override
  public double nextDouble() {
    return script[next++];
  }

  @Override
  public long nextLong() {
    return (long) nextDouble();
  }

  @Override
  public int nextInt(int bound) {
    return Objects.checkIndex((int) nextDouble(), bound);
  }

  @Override
  public boolean nextBoolean() {
    return nextDouble() != 0;
  }
}
