package org.dispatchplanner.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchTest {
  private static Experiment experiment(Study study, String problem, String solver) {
    return study.experiments().stream()
        .filter(one -> one.problem().equals(problem) && one.solver().equals(solver))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theFullSuitesCoverThePapersFunctionsAndSizes() {
    assertThat(Stream.of(Suite.EMGA, Suite.AGA, Suite.AGA_PSO, Suite.HGA))
        .map(suite -> suite.study(true).experiments().stream().map(Experiment::problem))
        .map(problems -> problems.distinct().count())
        .containsExactly(12L, 20L, 4L, 3L);
    assertThat(Suite.EMGA.study(true).experiments()).hasSize(12 * (4 + 1));
    assertThat(Suite.AGA.study(true).experiments()).hasSize(20 * 4 + 11 * 2);
  }

  @Test
  void agaOwesItsSphereToTheOrigin() {
    Experiment sphere = experiment(Suite.AGA.study(false), "f1 Sphere", "aga");
    assertThat(sphere.trial().run(1).value()).isLessThan(1e-43);
    assertThat(sphere.moved().run(1).value()).isGreaterThan(100);
  }

  @Test
  void aTinyFigureIsNotReachedByOneThatIsMerelySmall() {
    Experiment sphere = experiment(Suite.AGA.study(false), "f1 Sphere", "aga");
    assertThat(sphere.judge(sphere.claims().get(0), 1e-40)).isEqualTo(Verdict.NOT_REACHED);
    assertThat(sphere.judge(sphere.claims().get(0), 1e-44)).isEqualTo(Verdict.REACHED);
  }

  @Test
  void aCostBelowTheProvenOptimumIsCalledSo() {
    Experiment jafari =
        Suite.DISPATCH.study(false).experiments().stream()
            .filter(one -> one.claims().get(0).value() == 32683.3571)
            .findFirst()
            .orElseThrow();
    double ours = jafari.trial().run(1).value();
    assertThat(ours).isCloseTo(32704.4501, within(0.0001));
    assertThat(jafari.judge(jafari.claims().get(0), ours)).isEqualTo(Verdict.IMPOSSIBLE);
  }

  @Test
  void statisticsSummariseTheRuns() {
    List<Trial.Outcome> runs =
        List.of(new Trial.Outcome(1, 10, false), new Trial.Outcome(4, 30, true));
    assertThat(Arrays.stream(Statistic.values()).map(statistic -> statistic.of(runs)))
        .containsExactly(1.0, 2.5, 4.0, 20.0, 50.0);
  }

  @Test
  void theThreadCountChangesNothing() {
    IntFunction<String> json =
        threads ->
            new Bench(List.of(Suite.AGA_PSO), false, 4, 1, threads)
                .run(() -> {}, () -> false)
                .json()
                .text();
    assertThat(json.apply(3)).isEqualTo(json.apply(1)).contains("Easom");
  }

  @Test
  void anInterruptionKeepsOnlyFinishedExperiments() {
    List<String> finished = new ArrayList<>();
    BenchReport report =
        new Bench(List.of(Suite.AGA_PSO, Suite.HGA), false, 1, 1, 1)
            .run(() -> finished.add("one"), () -> finished.size() == 2);
    assertThat(report.interrupted()).isTrue();
    assertThat(report.json().text())
        .contains("Martin-Gaddy")
        .doesNotContain("Rosenbrock", "Powell");
  }
}
