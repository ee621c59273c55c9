package org.dispatchplanner.solve.day;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The most promising partial schedules of one period, with only the cheapest path to any outputs.
 */
final class Shortlist {
  /** Outputs this close lead to the same futures, for all that a search can tell. */
  private static final double SAME_STATE_MW = 0.01;

  private final Map<Long, Partial> byOutputs = new LinkedHashMap<>();
  private final int width;
  private double threshold;

  Shortlist(int width, double threshold) {
    this.width = width;
    this.threshold = threshold;
  }

  /** Only a promise below this can still get in. */
  double threshold() {
    return threshold;
  }

  void offer(double[] mw, Partial before, double cost, double promise) {
    if (!(promise < threshold)) {
      return;
    }
    long key = 0;
    for (double output : mw) {
      key = (key + Math.round(output / SAME_STATE_MW)) * 0x9E3779B97F4A7C15L;
      key ^= key >>> 29;
    }
    Partial rival = byOutputs.get(key);
    if (rival == null || promise < rival.promise) {
      byOutputs.put(key, new Partial(mw.clone(), before, cost, promise));
      if (byOutputs.size() > width + width / 4) {
        threshold = best().get(width - 1).promise;
        byOutputs.values().removeIf(partial -> partial.promise > threshold);
      }
    }
  }

  List<Partial> best() {
    return byOutputs.values().stream().sorted(Partial.BY_PROMISE).limit(width).toList();
  }
}
