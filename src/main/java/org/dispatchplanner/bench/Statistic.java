package org.dispatchplanner.bench;

import java.util.List;
import java.util.stream.DoubleStream;

/** What a paper reports of its runs. Lower is better for each. */
enum Statistic {
  BEST("best"),
  MEAN("mean"),
  WORST("worst"),
  GENERATIONS("generations"),
  STUCK("% stuck");

  final String label;

  Statistic(String label) {
    this.label = label;
  }

  double of(List<Trial.Outcome> outcomes) {
    DoubleStream values = outcomes.stream().mapToDouble(this::valueOf);
    return (switch (this) {
          case BEST -> values.min();
          case WORST -> values.max();
          case MEAN, GENERATIONS, STUCK -> values.average();
        })
        .orElseThrow();
  }

  private double valueOf(Trial.Outcome outcome) {
    return switch (this) {
      case BEST, MEAN, WORST -> outcome.value();
      case GENERATIONS -> (double) outcome.iterations();
      case STUCK -> outcome.stuck() ? 100 : 0;
    };
  }
}
