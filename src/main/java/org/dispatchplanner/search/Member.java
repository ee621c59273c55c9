package org.dispatchplanner.search;

import java.util.Arrays;
import java.util.Comparator;

/** A point and its value. Members are reused from one iteration to the next. */
class Member {
  private static final Comparator<Member> BY_VALUE = (a, b) -> Double.compare(a.value, b.value);

  final double[] point;
  double value = Double.POSITIVE_INFINITY;

  Member(int dimension) {
    point = new double[dimension];
  }

  void copy(Member other) {
    System.arraycopy(other.point, 0, point, 0, point.length);
    value = other.value;
  }

  /** Sorts the first {@code count} members, the best first; ties keep their order. */
  static void rank(Member[] members, int count) {
    Arrays.sort(members, 0, count, BY_VALUE);
  }

  /** The mean of the finite values in a range of members; NaN when there are none. */
  static double meanValue(Member[] members, int from, int to) {
    double sum = 0;
    int count = 0;
    for (int k = from; k < to; k++) {
      if (Double.isFinite(members[k].value)) {
        sum += members[k].value;
        count++;
      }
    }
    return sum / count;
  }
}
