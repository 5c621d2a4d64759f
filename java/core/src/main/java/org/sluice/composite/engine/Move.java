package org.sluice.composite.engine;

import org.sluice.internal.Vectors;

/** A step from one point to the next iterate, of the size {@code 1 / lipschitz}. */
public record Move(Point from, Point to, double lipschitz) {
  /** A longer step would leave the range of doubles, and a shorter one would be lost. */
  private static final double LEAST = 1e-100;

  private static final double GREATEST = 1e100;

  /** Over a step of this share of the point, the gradient changes by rounding alone. */
  private static final double LOST = 1e-15;

  /** A gradient that the simple function absorbs excuses no more than its rounding may cause. */
  private static final double BLUR = 1e-6;

  public static Move of(Landscape landscape, Point from, double lipschitz) {
    if (!(lipschitz <= GREATEST)) {
      throw new Stall();
    }
    double safe = Math.max(LEAST, lipschitz);
    return new Move(from, from.isFinite() ? landscape.stepFrom(from, safe) : from, safe);
  }

  /** Nesterov's gradient iteration: raises the constant by a factor until the step fits. */
  public static Move searching(Landscape landscape, Point from, double lipschitz, double growth) {
    Move move = of(landscape, from, lipschitz);
    while (!move.fits()) {
      move = of(landscape, from, growth * move.lipschitz);
    }
    return move;
  }

  /** Tells whether the smooth function at the end is below the step's parabola. */
  public boolean fits() {
    return from.isFinite() && from.curvatureTo(to) <= lipschitz && to.mayBeAccepted();
  }

  /**
   * Nesterov's test (4.9), which needs gradients and no values: with g the subgradient at the end
   * and d the step, {@code -g . d >= |g|^2 / lipschitz}. That is the same as this, with less
   * rounding. It is made for the smooth function less {@code mu |x|^2 / 2}.
   */
  public boolean fitsByGradients(double mu) {
    if (!from.isFinite() || !to.isFinite()) {
      return false;
    }
    double[] step = Vectors.plus(to.x, -1, from.x);
    double[] change = Vectors.plus(to.gradient(), -1, from.gradient());
    Vectors.add(change, -mu, step);
    double along = Vectors.dot(change, step);
    // Under too large a mu the function is not convex, and no constant would pass.
    double bend = mu > 0 && along < 0 ? Vectors.norm(change) * Vectors.norm(step) : along;
    return Vectors.dot(change, change) <= (lipschitz - mu) * bend
        || Vectors.norm(step) <= LOST * Vectors.norm(from.x);
  }

  /** Returns the gradient's rate of change over the step. */
  public double secant() {
    double square = Vectors.squaredDistance(from.x, to.x);
    return square > 0
        ? Math.sqrt(Vectors.squaredDistance(from.gradient(), to.gradient()) / square)
        : 0;
  }

  /** Returns the norm of the composite gradient. */
  public double slope() {
    return lipschitz * Math.sqrt(Vectors.squaredDistance(from.x, to.x));
  }

  /**
   * Returns the composite gradient's largest entry, over {@link #BLUR} times the smooth gradient's
   * if that exceeds 1. A step that is lost in rounding proves only that the entry is below the step
   * that it could have seen.
   */
  public double residual() {
    double[] gradient = from.gradient();
    double[] atEnd = to.knownGradient();
    double largest =
        Math.min(
            largestSlope(gradient), atEnd == null ? Double.POSITIVE_INFINITY : largestSlope(atEnd));
    return largest / Math.max(1, BLUR * Vectors.largestMagnitude(gradient));
  }

  /** Of a smooth gradient plus the simple function's subgradient that the step reveals. */
  private double largestSlope(double[] smooth) {
    double[] gradient = from.gradient();
    double largest = 0;
    for (int i = 0; i < gradient.length; i++) {
      double seen = Math.abs(lipschitz * (from.x[i] - to.x[i]) + (smooth[i] - gradient[i]));
      boolean isLost = from.x[i] - gradient[i] / lipschitz == from.x[i];
      largest = Math.max(largest, isLost ? Math.max(seen, Math.abs(gradient[i])) : seen);
    }
    return largest;
  }
}
