package org.sluice.constrained;

import static java.util.Objects.requireNonNull;

import org.sluice.composite.Smooth;
import org.sluice.prox.Prox;

/**
 * A function, with a way to minimize it plus a distance from a point. The distance is least, and 0,
 * at that point, so no step raises the function. It may be a square in some coordinates, a Bregman
 * distance, or whatever lifts the function to a majorizer that is easy to minimize, as in the EM
 * algorithm.
 */
public interface Surrogate {
  /** Returns the function's value. */
  double value(double[] point);

  /**
   * Moves a point, in place, to the minimum of the function plus the distance from there over a
   * step. A majorizer may ignore the step.
   */
  void descend(double[] point, double step);

  /** Returns a function with half the squared Euclidean distance. */
  static Surrogate of(Prox function) {
    return Surrogates.of(function::value, function::apply);
  }

  /**
   * Returns a smooth function with the Bregman distance of a kernel, which is strictly convex, and
   * infinite or NaN outside a domain that the points then never leave. Each step is found by
   * Newton's method, with dense Hessians, and is halved if that fails.
   */
  static Surrogate bregman(Smooth function, Smooth kernel) {
    return Surrogates.bregman(
        requireNonNull(function, "function"), requireNonNull(kernel, "kernel"));
  }

  /**
   * Returns a smooth function of positive points that keep their sum, with the relative entropy. A
   * step multiplies each entry by {@code exp(-step gradient)}, and is halved until the function's
   * tangent plus the distance lies above the function there.
   */
  static Surrogate entropic(Smooth function) {
    return Surrogates.entropic(requireNonNull(function, "function"));
  }
}
