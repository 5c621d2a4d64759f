package org.sluice.block.ascent;

import org.sluice.block.SeparableCost;

/** The diagonal of a quadratic cost. */
final class Squares implements SeparableCost {
  private final double[] diagonal;

  Squares(double[] diagonal) {
    this.diagonal = diagonal;
  }

  @Override
  public double value(int column, double x) {
    return diagonal[column] * x * x / 2;
  }

  @Override
  public double slope(int column, double x) {
    return diagonal[column] * x;
  }

  @Override
  public double curvature(int column, double x) {
    return diagonal[column];
  }

  @Override
  public double atSlope(int column, double slope) {
    return slope / diagonal[column];
  }
}
