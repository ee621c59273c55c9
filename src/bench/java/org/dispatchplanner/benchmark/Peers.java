package org.dispatchplanner.benchmark;

import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispatchplanner.model.CostSegment;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.UnitCost;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** The mathematical-programming peers. Each may use every core. */
final class Peers {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Peers() {}

  /**
   * SCIP or HiGHS on a piecewise-linear model.
   *
   * @param refines whether each answer's outputs become breakpoints and the model is solved again,
   *     until its bound is within the gap of the true cost
   */
  record Milp(boolean scip, Chords form, int perLobe, boolean refines, double gap) implements Peer {
    @Override
    public String name() {
      return (scip ? "SCIP, " : "HiGHS, ")
          + form.name().toLowerCase(Locale.ROOT).replace('_', ' ')
          + ", "
          + perLobe
          + " chords a lobe"
          + (refines ? ", refined" : "");
    }

    @Override
    public Answer solve(PowerSystem system, double limitSeconds) {
      Breakpoints breakpoints = new Breakpoints(perLobe);
      Answer best = Answer.none(0);
      boolean again = true;
      while (again && best.seconds() < limitSeconds) {
        DispatchModel model = form.model(system, breakpoints).withTwinsRanked();
        Answer round = solve(model, limitSeconds - best.seconds());
        best =
            new Answer(
                best.seconds() + round.seconds(),
                Math.min(best.cost(), round.cost()),
                round.roughCost(),
                round.bound(),
                round.finished());
        again =
            refines
                && round.finished()
                && best.gap() > gap
                && breakpoints.refine(system, model.outputsMw());
      }
      return again ? Answer.none(best.seconds()) : best;
    }

    /** Half of the gap is the search's, and half is left for the chords. */
    private Answer solve(DispatchModel model, double limitSeconds) {
      return scip
          ? model.solve(
              SolverType.SCIP_MIXED_INTEGER_PROGRAMMING, "limits/gap = " + gap / 2, limitSeconds)
          : solveByHighs(model, limitSeconds);
    }

    /** At its time limit HiGHS hands OR-Tools nothing, so its best schedule is read from a file. */
    private Answer solveByHighs(DispatchModel model, double limitSeconds) {
      try (Scratch scratch = new Scratch()) {
        Path found = scratch.resolve("improving");
        String parameters =
            "mip_rel_gap="
                + gap / 2
                + "\nmip_improving_solution_save=true\nmip_improving_solution_file="
                + found;
        Answer answer =
            model.solve(SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING, parameters, limitSeconds);
        return answer.finished() || !Files.exists(found)
            ? answer
            : model.answer(
                lastSolution(Files.readAllLines(found)), answer.seconds(), Double.NaN, false);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Each solution is a heading that starts with #, and then a name and a value a line. */
    private static DoubleStream lastSolution(List<String> lines) {
      int heading =
          IntStream.range(0, lines.size())
              .filter(k -> lines.get(k).startsWith("#"))
              .max()
              .orElse(lines.size());
      return lines.stream()
          .skip(heading + 1L)
          .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)));
    }
  }

  /** PDLP on the exact quadratic programme. */
  record Pdlp(double tolerance, int threads) implements Peer {
    @Override
    public String name() {
      return "PDLP, tolerance " + tolerance + ", " + threads + " thread(s)";
    }

    @Override
    public Answer solve(PowerSystem system, double limitSeconds) {
      String parameters =
          "num_threads: "
              + Math.min(threads, CORES)
              + " termination_criteria { simple_optimality_criteria { eps_optimal_relative: "
              + tolerance
              + " eps_optimal_absolute: "
              + tolerance
              + " } }";
      return new DispatchModel(system)
          .withQuadraticCosts()
          .solve(SolverType.PDLP_LINEAR_PROGRAMMING, parameters, limitSeconds);
    }
  }

  /** HiGHS on chords, because OR-Tools does not pass it a quadratic objective. */
  record HighsLp(int chords, String method) implements Peer {
    @Override
    public String name() {
      return "HiGHS " + method + ", " + chords + " chords a curve";
    }

    @Override
    public Answer solve(PowerSystem system, double limitSeconds) {
      return Chords.CONVEX
          .model(system, new Breakpoints(chords))
          .solve(SolverType.HIGHS_LINEAR_PROGRAMMING, "solver=" + method, limitSeconds);
    }
  }

  /** ojAlgo's ADMM solver, which is far faster on days than its default active-set one. */
  record OjAlgo() implements Peer {
    @Override
    public String name() {
      return "ojAlgo ADMM";
    }

    @Override
    public Answer solve(PowerSystem system, double limitSeconds) {
      PowerSystem small = Case.convex(20, 24, 60).system();
      Meter.medianSeconds(() -> model(small, limitSeconds).minimise());
      ExpressionsBasedModel model = model(system, limitSeconds);

      Optimisation.Result[] result = new Optimisation.Result[1];
      double seconds = Fork.secondsWithin(limitSeconds, () -> result[0] = model.minimise());
      // It calls an answer optimal even when its time ran out.
      return Answer.theirs(
          system, result[0].toRawCopy1D(), seconds, Double.NaN, seconds < limitSeconds);
    }

    private ExpressionsBasedModel model(PowerSystem system, double limitSeconds) {
      ExpressionsBasedModel model = new ExpressionsBasedModel();
      model.options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
      model.options.time_abort = (long) (1000 * limitSeconds);
      Expression cost = model.addExpression().weight(1);
      Variable[] before = new Variable[system.unitCount()];
      List<OperatingLimits> limits = OperatingLimits.of(system);
      for (int period = 0; period < system.periodCount(); period++) {
        Expression balance = model.addExpression().level(system.demandMw().at(period));
        for (int index = 0; index < before.length; index++) {
          OperatingLimits unit = limits.get(index);
          CostSegment curve = UnitCost.of(unit.unit()).segments().get(0);
          Variable output =
              model.addVariable().lower(unit.lowMw(period)).upper(unit.highMw(period));
          cost.set(output, curve.linear()).set(output, output, curve.quadratic());
          balance.set(output, 1);
          if (period > 0) {
            model
                .addExpression()
                .lower(-unit.fallMw(period))
                .upper(unit.riseMw(period))
                .set(output, 1)
                .set(before[index], -1);
          }
          before[index] = output;
        }
      }
      return model;
    }
  }
}
