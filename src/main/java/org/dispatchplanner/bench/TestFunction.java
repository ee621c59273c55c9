package org.dispatchplanner.bench;

import java.util.function.ToDoubleFunction;

/** The functions that the papers are tried on, each with its known minimum. */
enum TestFunction {
  SPHERE("Sphere", Formulas::sphere),
  SCHWEFEL_2_22("Schwefel 2.22", Formulas::schwefel222),
  SCHWEFEL_1_2("Schwefel 1.2", Formulas::schwefel12),
  SCHWEFEL_2_21("Schwefel 2.21", Formulas::schwefel221),
  ROSENBROCK("Rosenbrock", Formulas::rosenbrock, 1, 0),
  QUARTIC("Quartic", Formulas::quartic),
  ELLIPTIC("Elliptic", Formulas::elliptic),
  STEP("Step", Formulas::step),
  RASTRIGIN("Rastrigin", Formulas::rastrigin),
  ACKLEY("Ackley", Formulas::ackley),
  GRIEWANK("Griewank", Formulas::griewank),
  WEIERSTRASS("Weierstrass", Formulas::weierstrass),
  PENALISED_1("Penalised 1", Formulas::penalised1, -1, 0),
  PENALISED_2("Penalised 2", Formulas::penalised2, 1, 0),
  MARTIN_GADDY("Martin-Gaddy", Formulas::martinGaddy, 5, 0),
  BOHACHEVSKY("Bohachevsky", Formulas::bohachevsky),
  EASOM("Easom", Formulas::easom, Math.PI, -1),
  POWELL("Powell", Formulas::powell),
  OREN_SPEDICATO("Oren-Spedicato", Formulas::orenSpedicato),
  DIAGONAL_4("Diagonal 4", Formulas::diagonal4);

  final String title;

  /** Every coordinate of the lowest point. */
  final double lowestAt;

  final double minimum;

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods hold no state.
  private final ToDoubleFunction<double[]> formula;

  TestFunction(String title, ToDoubleFunction<double[]> formula) {
    this(title, formula, 0, 0);
  }

  TestFunction(String title, ToDoubleFunction<double[]> formula, double lowestAt, double minimum) {
    this.title = title;
    this.formula = formula;
    this.lowestAt = lowestAt;
    this.minimum = minimum;
  }

  double at(double[] point) {
    return formula.applyAsDouble(point);
  }
}
