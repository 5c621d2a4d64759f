package org.sluice.block;

import java.util.Arrays;
import org.sluice.block.ascent.Entropy;
import org.sluice.internal.Parameters;

/**
 * A sum of one strictly convex function for each column, for {@link CoordinateAscent}. Each must
 * grow faster than any line.
 */
public interface SeparableCost {
  /** Returns a column's function at a value. */
  double value(int column, double x);

  /** Returns its derivative, which may be infinite at the end of its domain and NaN beyond. */
  double slope(int column, double x);

  /** Returns its second derivative, or a positive estimate. */
  double curvature(int column, double x);

  /** Returns the x that minimizes the function less {@code slope x}. */
  double atSlope(int column, double slope);

  /**
   * Returns the relative entropy {@code x log(x / prior) - x + prior}, which is least at the prior.
   * That has a positive entry for each column.
   */
  static SeparableCost entropy(double[] prior) {
    Arrays.stream(prior).forEach(entry -> Parameters.positive("a prior", entry));
    return new Entropy(prior.clone());
  }
}
