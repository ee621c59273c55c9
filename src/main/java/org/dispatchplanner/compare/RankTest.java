package org.dispatchplanner.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.jspecify.annotations.Nullable;

/**
 * Whether one heuristic's costs tend to be lower than another's: the two-sided test of Mann and
 * Whitney (1947) in its normal approximation, corrected for ties and continuity. Commons Math has
 * the test but not the correction for ties, and runs that reach the optimum all tie.
 *
 * @param firstWins the chance that a run of the first is cheaper than one of the second, with a tie
 *     as half
 */
public record RankTest(String first, String second, double firstWins, double pValue) {
  /** With fewer runs of each, the approximation is too rough to quote. */
  static final int FEWEST_RUNS = 5;

  private static final double SIGNIFICANCE = 0.05;

  /** Costs this close, as a fraction, differ by rounding and not by merit. */
  private static final double SAME_COST = 1e-7;

  /**
   * Tests every pair of heuristics, with p-values raised for their number by Holm's (1979) rule.
   */
  static List<RankTest> ofAllPairs(List<SolverRuns> solvers) {
    List<SolverRuns> testable =
        solvers.stream()
            .filter(solver -> solver.isHeuristic() && solver.runs().size() >= FEWEST_RUNS)
            .toList();
    List<RankTest> tests = new ArrayList<>();
    for (int index = 0; index < testable.size(); index++) {
      SolverRuns first = testable.get(index);
      for (SolverRuns second : testable.subList(index + 1, testable.size())) {
        tests.add(of(first.solver(), first.costs(), second.solver(), second.costs()));
      }
    }
    return holm(tests);
  }

  static List<RankTest> holm(List<RankTest> tests) {
    List<RankTest> sorted =
        tests.stream().sorted(Comparator.comparingDouble(RankTest::pValue)).toList();
    List<RankTest> adjusted = new ArrayList<>();
    double pValue = 0;
    for (RankTest test : sorted) {
      pValue = Math.min(1, Math.max(pValue, (sorted.size() - adjusted.size()) * test.pValue));
      adjusted.add(new RankTest(test.first, test.second, test.firstWins, pValue));
    }
    return adjusted;
  }

  /** A run without a schedule has an infinite cost, and so ranks last. */
  static RankTest of(String first, double[] firstCosts, String second, double[] secondCosts) {
    double[] costs =
        DoubleStream.concat(Arrays.stream(firstCosts), Arrays.stream(secondCosts)).toArray();
    double[] ranks = new NaturalRanking().rank(withNearTiesJoined(costs));
    double count = costs.length;
    double pairs = (double) firstCosts.length * secondCosts.length;
    double meanRank = (count + 1) / 2;
    double excess = Arrays.stream(ranks, 0, firstCosts.length).sum() - firstCosts.length * meanRank;
    double spread = Arrays.stream(ranks).map(rank -> (rank - meanRank) * (rank - meanRank)).sum();
    double variance = pairs * spread / (count * (count - 1));
    double pValue =
        variance == 0 ? 1 : Erf.erfc(Math.max(0, Math.abs(excess) - 0.5) / Math.sqrt(2 * variance));
    return new RankTest(first, second, 0.5 - excess / pairs, pValue);
  }

  private static double[] withNearTiesJoined(double[] costs) {
    TreeSet<Double> levels = new TreeSet<>();
    for (double cost : Arrays.stream(costs).sorted().toArray()) {
      if (levels.isEmpty()
          || cost > levels.last() + SAME_COST * Math.max(1, Math.abs(levels.last()))) {
        levels.add(cost);
      }
    }
    return Arrays.stream(costs).map(cost -> Objects.requireNonNull(levels.floor(cost))).toArray();
  }

  /** The heuristic that tends to be cheaper; null when chance could explain the difference. */
  public @Nullable String cheaper() {
    return pValue >= SIGNIFICANCE ? null : firstWins > 0.5 ? first : second;
  }
}
