package org.sluice.nonsmooth.subgradient;

import java.util.OptionalDouble;
import org.sluice.internal.SparseVector;
import org.sluice.nonsmooth.engine.Sample;

/** What one iteration does with its step size. It has state, and serves one run. */
interface Move {
  /**
   * A subgradient of the whole sum, or one of each term at a point of its own, with their payload.
   */
  record Basis(SparseVector slope, SparseVector payload) {}

  /** Takes the subgradient at the point, and returns the norm by which the step rule goes. */
  double aim(double[] subgradient);

  /** Returns the next point, which is in the domain. */
  double[] from(double[] point, double size);

  /** Returns what the last move, from a sample's point, went by. */
  default Basis basis(Sample from) {
    return new Basis(from.slopes[0], from.payloads[0]);
  }

  /** Returns how far a point is from the sets that moves lead toward, if there are any. */
  default OptionalDouble violation(double[] point) {
    return OptionalDouble.empty();
  }

  /** Forgets any earlier directions, as the point has jumped. */
  default void restart() {}
}
