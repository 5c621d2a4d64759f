package org.sluice.composite.engine;

import org.sluice.composite.CompositeMethod;
import org.sluice.internal.Loan;
import org.sluice.internal.Vectors;

/** A method's settings. */
public interface Scheme {
  /** Gives the scheme that an exported method runs. */
  Loan<CompositeMethod, Scheme> OF_METHOD = new Loan<>(CompositeMethod.class);

  /** A method's state in one run. */
  @FunctionalInterface
  interface Stepper {
    /** Does one iteration. */
    Move next();
  }

  String name();

  Stepper begin(Landscape landscape, Point start);

  /**
   * Returns a given Lipschitz constant, or for 0 the gradient's rate of change over a short step.
   */
  static double firstLipschitz(double given, Landscape landscape, Point start) {
    if (given > 0) {
      return given;
    }
    double scale = Vectors.norm(start.gradient()) / Math.max(1, Vectors.norm(start.x));
    scale = scale > 0 ? scale : 1;
    double rate = Move.of(landscape, start, 1e3 * scale).secant();
    return rate > 1e-3 * scale && Double.isFinite(rate) ? rate : 1e-3 * scale;
  }
}
