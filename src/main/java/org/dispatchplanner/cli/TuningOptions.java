package org.dispatchplanner.cli;

import java.util.ArrayList;
import java.util.List;
import org.dispatchplanner.solve.Tuning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The heuristics' settings. */
final class TuningOptions {
  @Option(
      names = "--population",
      paramLabel = "N",
      order = 40,
      description = "Heuristics: the number of individuals.")
  private @Nullable Integer population;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 41,
      description = "Heuristics: the number of iterations.")
  private @Nullable Integer iterations;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      order = 42,
      description = "Heuristics: end a run after this many evaluations of the cost.")
  private @Nullable Long evaluations;

  @Option(
      names = "--risk-levels",
      paramLabel = "G",
      split = ",",
      order = 43,
      description =
          "EMA, EMGA: four numbers, g1 at the start and end, then g2 at the start and end.")
  private List<Double> riskLevels = new ArrayList<>();

  @Option(
      names = "--group-shares",
      paramLabel = "S",
      split = ",",
      order = 44,
      description =
          "EMA, EMGA: six numbers, the three groups' shares in the balanced market, then in the oscillating one.")
  private List<Double> groupShares = new ArrayList<>();

  Tuning toTuning() {
    return new Tuning(population, iterations, evaluations, riskLevels, groupShares);
  }
}
