package org.sluice.composite.alternating;

import static java.util.Objects.requireNonNull;

import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.Prox;

/**
 * One side of {@link AlternatingDirections}: a closed convex function G of some variables, and a
 * matrix M.
 */
public interface Term {
  /** Returns M. */
  LinearOperator map();

  /** Returns G at a point that {@link #minimizeNear} gave. */
  double value(double[] point);

  /**
   * Moves a point to the x that minimizes G(x) plus the sum of {@code penalties (M x - target)^2 /
   * 2}. It comes in as the last such x. An answer may be inexact, if the errors of all calls have a
   * finite sum.
   */
  void minimizeNear(double[] target, double[] penalties, double[] point);

  /**
   * Returns a function of so many variables, with the identity as M. Penalties that differ need a
   * sum over the entries.
   */
  static Term of(Prox function, int dimension) {
    LinearOperator identity =
        LinearOperator.square(
            dimension, (x, result) -> System.arraycopy(x, 0, result, 0, x.length));
    return new Terms.Simple(requireNonNull(function, "function"), identity);
  }

  /**
   * Returns {@code x . Q x / 2 + c . x} beside any M with a transpose. Conjugate gradients solve
   * its subproblems.
   */
  static Term quadratic(LinearOperator q, double[] c, LinearOperator map) {
    Sizes.requireBetween("the rows of q", q.rows(), c.length, c.length);
    Sizes.requireBetween("the columns of q", q.columns(), c.length, c.length);
    Sizes.requireBetween("the columns of map", map.columns(), c.length, c.length);
    return new Terms.Quadratic(q, Vectors.finiteCopy("c", c), map);
  }
}
