package org.dispatchplanner.solve.day;

import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.solve.problem.Domain;
import org.dispatchplanner.solve.problem.Problem;

/** Keeps one unit, in one period, to one side of an output. */
record Cut(int period, int unit, double mw, boolean keepsAbove) {

  /**
   * The problem under the cuts, with their effect carried along the ramps. A domain may be empty.
   */
  static Problem applyAll(Problem problem, List<Cut> cuts) {
    List<List<Domain>> domains =
        problem.periods().stream()
            .<List<Domain>>map(period -> new ArrayList<>(period.domains()))
            .toList();
    for (Cut cut : cuts) {
      Domain domain = domains.get(cut.period).get(cut.unit);
      domains
          .get(cut.period)
          .set(
              cut.unit,
              cut.keepsAbove
                  ? domain.within(cut.mw, Double.POSITIVE_INFINITY)
                  : domain.within(Double.NEGATIVE_INFINITY, cut.mw));
    }
    return problem
        .mapPeriods(period -> problem.period(period).withDomains(domains.get(period)))
        .tightened();
  }
}
