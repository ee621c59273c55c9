package org.dispatchplanner.benchmark;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.RandomRegistry;
import java.io.Serializable;
import java.util.SplittableRandom;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** The population-based peers. Each searches the unit cube, on one thread, through our repair. */
final class Evolvers {
  private Evolvers() {}

  interface Evolver extends Serializable {
    /** Evaluates until the cost's budget is spent. */
    void minimise(RepairedCube cost, long seed);
  }

  record JeneticsGa(int population, int tournament, double crossover, double mutation)
      implements Evolver {
    @Override
    public void minimise(RepairedCube cost, long seed) {
      RandomRegistry.random(new SplittableRandom(seed));
      Evaluator<DoubleGene, Double> evaluator =
          all -> all.map(one -> one.isEvaluated() ? one : evaluated(one, cost)).asISeq();
      // A gene's upper limit is exclusive, and a repaired unit is often at its maximum.
      Genotype<DoubleGene> shape =
          Genotype.of(DoubleChromosome.of(0, Math.nextUp(1.0), cost.dimension()));
      new Engine.Builder<>(evaluator, shape)
              .minimizing()
              .populationSize(population)
              .offspringSelector(new TournamentSelector<>(tournament))
              .survivorsSelector(
                  new EliteSelector<DoubleGene, Double>(1, new TournamentSelector<>(tournament)))
              .alterers(new UniformCrossover<>(crossover, 0.5), new Mutator<>(mutation))
              .maximalPhenotypeAge(Long.MAX_VALUE)
              .executor(Runnable::run)
              .build()
              .stream()
              .limit(generation -> !cost.isSpent())
              .forEach(generation -> {});
    }

    private static Phenotype<DoubleGene, Double> evaluated(
        Phenotype<DoubleGene, Double> one, RepairedCube cost) {
      DoubleChromosome genes = (DoubleChromosome) one.genotype().chromosome();
      double[] point = genes.toArray();
      double value = cost.at(point);
      return Phenotype.of(Genotype.of(genes.map(unused -> point)), one.generation(), value);
    }
  }

  record MoeaDe(int population, double crossover, double scaling) implements Evolver {
    @Override
    public void minimise(RepairedCube cost, long seed) {
      PRNG.setSeed(seed);
      DifferentialEvolution search = new DifferentialEvolution(new MoeaProblem(cost, true));
      search.setInitialPopulationSize(population);
      search.setVariation(new DifferentialEvolutionVariation(crossover, scaling));
      while (!cost.isSpent()) {
        search.step();
      }
    }
  }

  record MoeaCmaEs(int population, double sigma) implements Evolver {
    @Override
    public void minimise(RepairedCube cost, long seed) {
      PRNG.setSeed(seed);
      CMAES search = new CMAES(new MoeaProblem(cost, false));
      search.setLambda(population);
      search.setSigma(sigma);
      while (!cost.isSpent()) {
        search.step();
      }
    }
  }

  private static final class MoeaProblem extends AbstractProblem {
    private final RepairedCube cost;
    private final boolean writesBack;

    MoeaProblem(RepairedCube cost, boolean writesBack) {
      super(cost.dimension(), 1);
      this.cost = cost;
      this.writesBack = writesBack;
    }

    @Override
    public String getName() {
      return "dispatch";
    }

    @Override
    public void evaluate(Solution solution) {
      double[] point = RealVariable.getReal(solution);
      solution.setObjectiveValue(0, cost.at(point));
      if (writesBack) {
        RealVariable.setReal(solution, point);
      }
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(numberOfVariables, 1);
      for (int k = 0; k < numberOfVariables; k++) {
        solution.setVariable(k, new RealVariable(0, 1));
      }
      return solution;
    }
  }
}
