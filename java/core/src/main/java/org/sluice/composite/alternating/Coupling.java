package org.sluice.composite.alternating;

import org.sluice.linalg.LinearOperator;

/**
 * A convex function phi of some variables y, which the rest of a problem sees only through M y.
 * Implement it for {@link AlternatingLinearization#minimizeDual}.
 */
public interface Coupling {
  /** Returns M. It needs no transpose. */
  LinearOperator map();

  /** Returns phi(y), at a point that {@link #minimize} or {@link #minimizeNear} gave. */
  double value(double[] y);

  /** Returns a y that minimizes {@code phi(y) + prices . M y}. There must always be one. */
  double[] minimize(double[] prices);

  /** Returns a y that minimizes {@code step phi(y) + |M y - target|^2 / 2}. */
  double[] minimizeNear(double[] target, double step);
}
