package org.dispatchplanner.search;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The minimisers. The same settings give the same result. */
public enum Algorithm {
  EMA(50, ExchangeMarket::new),
  EMGA(50, MarketGenetic::new),
  AGA(100, GlobalBestGenetic::new),
  AGA_PSO(100, GeneticSwarm::new),
  HGA1(12, GradientGenetic::conjugate),
  HGA2(12, GradientGenetic::steepest),
  HGA3(12, GradientGenetic::conjugateFromDescents),
  GA(50, PlainGenetic::new),
  PSO(100, ParticleSwarm::new);

  private final int population;

  @SuppressWarnings("ImmutableEnumChecker") // Constructor references hold no state.
  private final Function<Run, Method> method;

  Algorithm(int population, Function<Run, Method> method) {
    this.population = population;
    this.method = method;
  }

  /** The name on the command line, such as {@code aga-pso}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(Algorithm::id).toList();
  }

  public static Optional<Algorithm> named(String id) {
    return Arrays.stream(values()).filter(algorithm -> algorithm.id().equals(id)).findFirst();
  }

  /** Whether {@link Settings#market} applies. */
  public boolean hasMarket() {
    return this == EMA || this == EMGA;
  }

  public Minimum minimise(Box box, Objective objective, Settings settings) {
    int size = Objects.requireNonNullElse(settings.population(), population);
    Run run = new Run(box, objective, settings, size, new SplittableRandom(settings.seed()));
    Method steps = method.apply(run);
    while (run.nextIteration()) {
      steps.iterate();
    }
    return run.minimum();
  }
}
