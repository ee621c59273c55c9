package org.dispatchplanner.solve.problem;

/**
 * A unit's cheapest answer to a tariff: the output that minimises {@code cost(P) - price * P +
 * curvature * P^2 + reservePrice * reserveUse(P)}. One is reused for many questions.
 */
public final class Response {
  double price;
  double curvature;
  double reservePrice;
  double kinkMw;
  private double mw;
  private double cost;
  private double value;

  /** Sets the tariff. */
  public Response to(double price, double curvature, double reservePrice) {
    this.price = price;
    this.curvature = curvature;
    this.reservePrice = reservePrice;
    return this;
  }

  void restart(double kinkMw) {
    this.kinkMw = kinkMw;
    value = Double.POSITIVE_INFINITY;
  }

  /** The expression at any output and its cost, for the unit that last answered. */
  public double valueAt(double outputMw, double ownCost) {
    double charge = (curvature * outputMw - price) * outputMw;
    return ownCost + (outputMw > kinkMw ? charge + reservePrice * (outputMw - kinkMw) : charge);
  }

  void consider(double candidateMw, double candidateCost) {
    double candidate = valueAt(candidateMw, candidateCost);
    if (candidate < value) {
      value = candidate;
      mw = candidateMw;
      cost = candidateCost;
    }
  }

  public double mw() {
    return mw;
  }

  /** The unit's own cost per hour there. */
  public double cost() {
    return cost;
  }

  /** The minimised expression. */
  public double value() {
    return value;
  }
}
