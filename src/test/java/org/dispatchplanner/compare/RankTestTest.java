package org.dispatchplanner.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RankTestTest {
  private static RankTest test(double[] first, double[] second) {
    return RankTest.of("a", first, "b", second);
  }

  private static double[] times(int count, double cost) {
    return DoubleStream.generate(() -> cost).limit(count).toArray();
  }

  @Test
  void matchesTheNormalApproximationWorkedByHand() {
    // U = 35 of 50 pairs, so z = (35 - 25 - 0.5) / sqrt(50 * 16 / 12) = 1.1635.
    RankTest test =
        test(new double[] {1, 3, 4, 7, 10, 11, 12, 13, 14, 15}, new double[] {2, 5, 6, 8, 9});
    assertThat(test.firstWins()).isCloseTo(15.0 / 50, within(1e-12));
    assertThat(test.pValue()).isCloseTo(0.2446, within(1e-4));
    assertThat(test.cheaper()).isNull();
  }

  @Test
  void correctsTheVarianceForTies() {
    // The ranks are five 3s and five 8s, so z = 12 / sqrt(25 * 62.5 / 90) = 2.88.
    RankTest test = test(times(5, 101), times(5, 100));
    assertThat(test.pValue()).isCloseTo(0.003977, within(1e-6));
    assertThat(test.cheaper()).isEqualTo("b");
  }

  @Test
  void roundingNoiseIsNoDifference() {
    assertThat(test(times(30, 32704.45), times(30, 32704.45 + 1e-8)).pValue()).isEqualTo(1);
  }

  @Test
  void runsWithoutAScheduleRankLast() {
    assertThat(test(times(6, 1e9), times(6, Double.POSITIVE_INFINITY)).cheaper()).isEqualTo("a");
  }

  @Test
  void manyPairsRaiseThePValues() {
    List<RankTest> tests =
        DoubleStream.of(0.04, 0.01, 0.03).mapToObj(p -> new RankTest("a", "b", 1, p)).toList();
    assertThat(RankTest.holm(tests).stream().mapToDouble(RankTest::pValue).toArray())
        .containsExactly(new double[] {0.03, 0.06, 0.06}, within(1e-12));
  }
}
