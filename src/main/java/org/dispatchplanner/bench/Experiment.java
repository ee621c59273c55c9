package org.dispatchplanner.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one problem, with what a paper says of it.
 *
 * @param setting what tells it from others on the same problem, such as the dimension
 * @param moved the same with the optimum moved; null for a dispatch case
 * @param resolution the most that can hide behind the paper's rounding
 * @param floor no honest result lies below this
 */
record Experiment(
    String problem,
    String solver,
    String setting,
    Trial trial,
    @Nullable Trial moved,
    List<Claim> claims,
    double resolution,
    double floor) {

  record Claim(Statistic statistic, double value) {}

  Verdict judge(Claim claim, double ours) {
    if (ours <= claim.value() + resolution) {
      return Verdict.REACHED;
    }
    return claim.value() + resolution < floor ? Verdict.IMPOSSIBLE : Verdict.NOT_REACHED;
  }
}
