package org.dispatchplanner.repair;

/**
 * The nearest path through the periods that one unit can follow.
 *
 * <p>A dynamic programme carries forward the slope of the least squared distance so far, which is a
 * rising polyline in the unit's output. Without zones the answer is exact. With them, it is exact
 * for the bands that lie nearest to the answer without them.
 */
final class RampChain {
  private final Period[] periods;
  private final double[] lowMw;
  private final double[] highMw;
  private final double[] bestMw;
  private final Polyline slope;
  private final Polyline widened;

  RampChain(Period[] periods) {
    this.periods = periods;
    lowMw = new double[periods.length];
    highMw = new double[periods.length];
    bestMw = new double[periods.length];
    slope = new Polyline(4 * periods.length + 4);
    widened = new Polyline(4 * periods.length + 4);
  }

  void project(int unit, double[] wantedMw, double[] pathMw) {
    boolean hasGaps = false;
    for (int period = 0; period < periods.length; period++) {
      lowMw[period] = periods[period].lowMw[unit];
      highMw[period] = periods[period].highMw[unit];
      hasGaps |= periods[period].bands[unit].hasGaps();
    }
    projectWithinLimits(unit, wantedMw, pathMw);
    if (hasGaps) {
      limitToNearestBands(unit, pathMw);
      projectWithinLimits(unit, wantedMw, pathMw);
    }
  }

  private void limitToNearestBands(int unit, double[] pathMw) {
    double fromMw = Double.NEGATIVE_INFINITY;
    double toMw = Double.POSITIVE_INFINITY;
    for (int period = 0; period < periods.length; period++) {
      Bands bands = periods[period].bands[unit];
      if (period > 0) {
        fromMw -= periods[period].fallMw[unit];
        toMw += periods[period].riseMw[unit];
      }
      fromMw = bands.atOrAbove(Math.min(fromMw, bands.highMw()));
      toMw = bands.atOrBelow(Math.max(toMw, bands.lowMw()));
      double mw = bands.nearest(Bands.clamp(pathMw[period], fromMw, toMw));
      lowMw[period] = bands.lowEdgeAt(mw);
      highMw[period] = bands.highEdgeAt(mw);
      fromMw = Math.max(fromMw, lowMw[period]);
      toMw = Math.min(toMw, highMw[period]);
    }
  }

  private void projectWithinLimits(int unit, double[] wantedMw, double[] pathMw) {
    int last = periods.length - 1;
    for (int period = 0; period <= last; period++) {
      widened.clear();
      if (period == 0) {
        widened.add(lowMw[0], 0);
        widened.add(highMw[0], 0);
      } else {
        widen(unit, period);
      }
      slope.setToPartOf(widened, lowMw[period], highMw[period]);
      slope.addDistanceFrom(wantedMw[period]);
      bestMw[period] = slope.zeroMw();
    }
    pathMw[last] = bestMw[last];
    for (int period = last; period > 0; period--) {
      pathMw[period - 1] =
          Bands.clamp(
              bestMw[period - 1],
              pathMw[period] - periods[period].riseMw[unit],
              pathMw[period] + periods[period].fallMw[unit]);
    }
  }

  /** A ramp opens a flat stretch at the minimum, and pushes the two flanks apart. */
  private void widen(int unit, int period) {
    double spanMw = highMw[period] + highMw[period - 1];
    double fallMw = Math.min(periods[period].fallMw[unit], spanMw);
    double riseMw = Math.min(periods[period].riseMw[unit], spanMw);
    double leastMw = bestMw[period - 1];
    int k = 0;
    for (; k < slope.size && slope.values[k] < 0; k++) {
      widened.add(slope.atMw[k] - fallMw, slope.values[k]);
    }
    widened.add(leastMw - fallMw, 0);
    widened.add(leastMw + riseMw, 0);
    for (; k < slope.size; k++) {
      widened.add(slope.atMw[k] + riseMw, slope.values[k]);
    }
  }

  /** A rising function of output, as its corners. Two corners at one output make a step. */
  private static final class Polyline {
    final double[] atMw;
    final double[] values;
    int size;

    Polyline(int capacity) {
      atMw = new double[capacity];
      values = new double[capacity];
    }

    void clear() {
      size = 0;
    }

    void add(double mw, double value) {
      atMw[size] = mw;
      values[size++] = value;
    }

    void setToPartOf(Polyline whole, double lowMw, double highMw) {
      int last = whole.size - 1;
      double fromMw = Bands.clamp(lowMw, whole.atMw[0], whole.atMw[last]);
      double toMw = Bands.clamp(highMw, fromMw, whole.atMw[last]);
      int k = 1;
      while (k < last && whole.atMw[k] <= fromMw) {
        k++;
      }
      clear();
      add(fromMw, whole.valueBefore(k, fromMw));
      for (; k < last && whole.atMw[k] < toMw; k++) {
        add(whole.atMw[k], whole.values[k]);
      }
      add(toMw, whole.valueBefore(k, toMw));
    }

    private double valueBefore(int corner, double mw) {
      double widthMw = atMw[corner] - atMw[corner - 1];
      double share = widthMw > 0 ? (mw - atMw[corner - 1]) / widthMw : 0;
      return values[corner - 1] + share * (values[corner] - values[corner - 1]);
    }

    void addDistanceFrom(double wantedMw) {
      for (int k = 0; k < size; k++) {
        values[k] += atMw[k] - wantedMw;
      }
    }

    /** Where it crosses zero, or the end that comes closest. */
    double zeroMw() {
      int k = 0;
      while (k < size && values[k] < 0) {
        k++;
      }
      if (k == 0 || k == size) {
        return atMw[Math.min(k, size - 1)];
      }
      double share = values[k - 1] / (values[k - 1] - values[k]);
      return atMw[k - 1] + share * (atMw[k] - atMw[k - 1]);
    }
  }
}
