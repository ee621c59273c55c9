package org.dispatchplanner.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.dispatchplanner.model.CostSegment;
import org.dispatchplanner.model.OperatingLimits;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.UnitCost;

/**
 * A lossless dispatch for OR-Tools. The first variables are the outputs, by period and then by
 * unit, under their limits, ramps and balance; the callers add the costs.
 */
final class DispatchModel {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final PowerSystem system;
  private final MPModelProto.Builder model = MPModelProto.newBuilder();
  private double[] outputsMw = {};

  DispatchModel(PowerSystem system) {
    if (system.losses() != null || system.reserve().isRequired()) {
      throw new IllegalArgumentException("the peers' model has no losses and no reserve");
    }
    this.system = system;
    List<OperatingLimits> limits = OperatingLimits.of(system);
    for (int period = 0; period < system.periodCount(); period++) {
      double demandMw = system.demandMw().at(period);
      MPConstraintProto.Builder balance = row(demandMw, demandMw);
      for (OperatingLimits unit : limits) {
        term(balance, addOutput(unit, period), 1);
      }
      add(balance);
    }
  }

  private int addOutput(OperatingLimits unit, int period) {
    if (period == 0) {
      return variable(
          Math.max(unit.lowMw(0), unit.initialMw() - unit.fallMw(0)),
          Math.min(unit.highMw(0), unit.initialMw() + unit.riseMw(0)),
          0,
          false);
    }
    int output = variable(unit.lowMw(period), unit.highMw(period), 0, false);
    if (Math.min(unit.fallMw(period), unit.riseMw(period)) < INFINITY) {
      add(
          term(
              term(row(-unit.fallMw(period), unit.riseMw(period)), output, 1),
              output - system.unitCount(),
              -1));
    }
    return output;
  }

  int outputCount() {
    return system.unitCount() * system.periodCount();
  }

  Unit unitOf(int output) {
    return system.units().get(output % system.unitCount());
  }

  /** The exact objective of a fleet with quadratic costs. */
  DispatchModel withQuadraticCosts() {
    for (int output = 0; output < outputCount(); output++) {
      CostSegment curve = UnitCost.of(unitOf(output)).segments().get(0);
      addFixedCost(curve.constant());
      model.getVariableBuilder(output).setObjectiveCoefficient(hours() * curve.linear());
      model
          .getQuadraticObjectiveBuilder()
          .addQvar1Index(output)
          .addQvar2Index(output)
          .addCoefficient(hours() * curve.quadratic());
    }
    return this;
  }

  /** Ranks units that are alike in a single period, which spares a search their permutations. */
  DispatchModel withTwinsRanked() {
    Map<Unit, Integer> lastAlike = new HashMap<>();
    for (int output = 0; system.periodCount() == 1 && output < outputCount(); output++) {
      Integer twin = lastAlike.put(Breakpoints.kindOf(unitOf(output)), output);
      if (twin != null) {
        add(term(term(row(0, INFINITY), twin, 1), output, -1));
      }
    }
    return this;
  }

  int variable(double low, double high, double costPerHour, boolean whole) {
    model.addVariable(
        MPVariableProto.newBuilder()
            .setLowerBound(low)
            .setUpperBound(high)
            .setObjectiveCoefficient(hours() * costPerHour)
            .setIsInteger(whole));
    return model.getVariableCount() - 1;
  }

  void addFixedCost(double perHour) {
    model.setObjectiveOffset(model.getObjectiveOffset() + hours() * perHour);
  }

  static MPConstraintProto.Builder row(double low, double high) {
    return MPConstraintProto.newBuilder().setLowerBound(low).setUpperBound(high);
  }

  static MPConstraintProto.Builder term(
      MPConstraintProto.Builder row, int variable, double factor) {
    return row.addVarIndex(variable).addCoefficient(factor);
  }

  void add(MPConstraintProto.Builder row) {
    model.addConstraint(row);
  }

  /** From the last solve. */
  double[] outputsMw() {
    return outputsMw;
  }

  private double hours() {
    return system.horizon().intervalHours();
  }

  Answer solve(MPModelRequest.SolverType solver, String parameters, double limitSeconds) {
    Loader.loadNativeLibraries();
    MPModelRequest request =
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(solver)
            .setSolverSpecificParameters(parameters)
            .setSolverTimeLimitSeconds(limitSeconds)
            .build();

    MPSolutionResponse[] response = new MPSolutionResponse[1];
    double seconds =
        Fork.secondsWithin(limitSeconds, () -> response[0] = MPSolver.solveWithProto(request));
    return answer(response[0], seconds);
  }

  private Answer answer(MPSolutionResponse response, double seconds) {
    if (response.getStatus().name().contains("INVALID")
        || response.getStatus() == MPSolverResponseStatus.MPSOLVER_INFEASIBLE) {
      throw new IllegalStateException(response.getStatus() + " " + response.getStatusStr());
    }
    return answer(
        response.getVariableValueList().stream().mapToDouble(value -> value),
        seconds,
        response.hasBestObjectiveBound() ? response.getBestObjectiveBound() : Double.NaN,
        response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL);
  }

  /** From the values of the variables, of which there may be none. */
  Answer answer(DoubleStream values, double seconds, double bound, boolean finished) {
    outputsMw = values.limit(outputCount()).toArray();
    return outputsMw.length == 0
        ? Answer.none(seconds)
        : Answer.theirs(system, outputsMw.clone(), seconds, bound, finished);
  }
}
