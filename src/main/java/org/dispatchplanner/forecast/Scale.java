package org.dispatchplanner.forecast;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The range that a quantity took in the years of a fit, which Eq. 16 maps to 0 to 1. */
record Scale(double low, double high) {

  static Scale of(List<Year> years, ToDoubleFunction<Year> quantity) {
    DoubleSummaryStatistics range = years.stream().mapToDouble(quantity).summaryStatistics();
    return new Scale(range.getMin(), range.getMax());
  }

  static List<Scale> ofDrivers(List<Year> years) {
    return IntStream.range(0, years.get(0).drivers().size())
        .mapToObj(k -> of(years, year -> year.drivers().get(k)))
        .toList();
  }

  static double[] normalised(List<Scale> scales, Year year) {
    return IntStream.range(0, scales.size())
        .mapToDouble(k -> scales.get(k).normalised(year.drivers().get(k)))
        .toArray();
  }

  boolean isFlat() {
    return high == low;
  }

  /** A quantity that never varied can tell nothing, so it stays at 0. */
  double normalised(double value) {
    return isFlat() ? 0 : (value - low) / (high - low);
  }

  double real(double normalised) {
    return low + normalised * (high - low);
  }

  /** How far outside the range a value lies, in widths of the range. */
  double excess(double value) {
    double position = normalised(value);
    return Math.max(0, Math.max(-position, position - 1));
  }
}
