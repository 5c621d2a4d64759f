package org.sluice.flow;

import org.sluice.flow.model.Require;

/**
 * The terms on which one commodity uses one arc. What is not set here comes from the arc. It is a
 * part of its {@link FlowBuilder}, and changes in place.
 */
public final class ArcTerms {
  private static final double UNSET = Double.NaN;

  private double cost = UNSET;
  private double quadraticCost = UNSET;
  private double lower = UNSET;
  private double upper = UNSET;
  private double weight = UNSET;

  ArcTerms() {}

  /** Sets the cost per unit, which may be negative. The default is 0. */
  public ArcTerms cost(double cost) {
    this.cost = Require.finite("cost", cost);
    return this;
  }

  /**
   * Adds {@code quadraticCost * flow^2 / 2} to the cost. It is at least 0, which is the default.
   */
  public ArcTerms quadraticCost(double quadraticCost) {
    this.quadraticCost = Require.amount("quadraticCost", quadraticCost);
    return this;
  }

  /**
   * Sets a finite lower bound on the flow, and an upper one that is no less. The default is 0 to
   * infinity.
   */
  public ArcTerms between(double lower, double upper) {
    Require.bounds(lower, upper);
    this.lower = lower;
    this.upper = upper;
    return this;
  }

  /** Sets how much of the arc's capacity one unit takes. It is positive, and 1 by default. */
  public ArcTerms weight(double weight) {
    this.weight = Require.weight(weight);
    return this;
  }

  void addTo(IndexedFlowBuilder problem, int commodity, int arc, ArcTerms common) {
    problem.addVariable(
        commodity,
        arc,
        firstSet(cost, common.cost, 0),
        firstSet(quadraticCost, common.quadraticCost, 0),
        firstSet(lower, common.lower, 0),
        firstSet(upper, common.upper, Double.POSITIVE_INFINITY),
        firstSet(weight, common.weight, 1));
  }

  private static double firstSet(double own, double common, double standard) {
    if (!Double.isNaN(own)) {
      return own;
    }
    return Double.isNaN(common) ? standard : common;
  }
}
