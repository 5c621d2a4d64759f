package org.sluice.block.ascent;

import org.sluice.block.SeparableCost;

/** See {@link SeparableCost#entropy}. */
public final class Entropy implements SeparableCost {
  private final double[] prior;

  public Entropy(double[] prior) {
    this.prior = prior;
  }

  public int columns() {
    return prior.length;
  }

  @Override
  public double value(int column, double x) {
    return (x == 0 ? 0 : x * (slope(column, x) - 1)) + prior[column];
  }

  @Override
  public double slope(int column, double x) {
    return Math.log(x / prior[column]);
  }

  @Override
  public double curvature(int column, double x) {
    return 1 / x;
  }

  @Override
  public double atSlope(int column, double slope) {
    return prior[column] * Math.exp(slope);
  }
}
