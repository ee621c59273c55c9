package org.dispatchplanner.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A quantity over time: one value for every period, or a value for each. */
public final class Profile {
  public static final Profile ZERO = constant(0);
  public static final Profile UNLIMITED = constant(Double.POSITIVE_INFINITY);

  private final double[] values;
  private final boolean constant;

  private Profile(double[] values, boolean constant) {
    this.values = values;
    this.constant = constant;
  }

  public static Profile constant(double value) {
    return new Profile(new double[] {value}, true);
  }

  public static Profile of(double... perPeriod) {
    return new Profile(perPeriod.clone(), false);
  }

  public double at(int period) {
    return values[constant ? 0 : period];
  }

  public boolean isConstant() {
    return constant;
  }

  /** The number of values given; 1 for a constant. */
  public int length() {
    return values.length;
  }

  /** The values as given. */
  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  /** The periods from {@code from} up to, but without, {@code to}. */
  public Profile slice(int from, int to) {
    Objects.checkFromToIndex(from, to, constant ? Integer.MAX_VALUE : values.length);
    return constant ? this : new Profile(Arrays.copyOfRange(values, from, to), false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Profile that
        && constant == that.constant
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return constant ? Double.toString(values[0]) : Arrays.toString(values);
  }
}
