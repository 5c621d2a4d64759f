package org.sluice.composite.engine;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.kernel.Sizes;
import org.sluice.linalg.LinearOperator;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/**
 * A problem as methods see it: {@code outer(A x)} plus a simple function. A function that is not
 * composed has the identity as its A. A metric is a change of variables, so no method knows of it.
 */
public final class Landscape {
  public final Session session;
  public final Prox simple;

  /** The smooth function's. */
  public final double convexity;

  final Smooth outer;
  final boolean isQuadratic;

  /** Whether a run has met a point where the smooth function or its gradient is not finite. */
  boolean hasEdge;

  private final @Nullable LinearOperator operator;
  private final double[] scale;
  private final boolean isSet;
  private final AtomicLong evaluations;

  /** Takes the smooth function as it runs on the backend. */
  public Landscape(Parts parts, Smooth smooth, Session session, int dimension) {
    this.session = session;
    evaluations = new AtomicLong();
    scale = parts.scale;
    operator = smooth instanceof Composed composed ? composed.operator() : null;
    outer = smooth instanceof Composed composed ? composed.outer() : smooth;
    isQuadratic =
        outer instanceof Quadratic || (outer instanceof RowLoss loss && loss.isQuadratic());
    LinearOperator sized = smooth instanceof Quadratic quadratic ? quadratic.matrix : operator;
    int wanted = sized != null ? sized.columns() : dimension;
    Sizes.requireBetween("the start's length", dimension, wanted, wanted);
    Sizes.requireBetween(
        "the metric's length", scale.length, scale.length == 0 ? 0 : dimension, dimension);
    Prox given = parts.simple.on(session.options.backend());
    isSet = given instanceof ConvexSet;
    simple = scale.length == 0 ? given : new Rescaled(given, scale);
    convexity = parts.convexity * Rescaled.leastSquare(scale);
  }

  private Landscape(Landscape plain, Prox simple) {
    this.simple = simple;
    session = plain.session;
    convexity = plain.convexity;
    outer = plain.outer;
    isQuadratic = plain.isQuadratic;
    operator = plain.operator;
    scale = plain.scale;
    evaluations = plain.evaluations;
    isSet = false;
    hasEdge = plain.hasEdge;
  }

  /**
   * Returns the same smooth function beside another simple one. The two take each other's points.
   */
  public Landscape with(Prox other) {
    return new Landscape(this, other);
  }

  /** Returns the point for the user's start, within the simple function's domain. */
  public Point start(double[] original) {
    double[] x = Vectors.finiteCopy("start", original);
    Arrays.setAll(x, i -> scale.length == 0 ? x[i] : x[i] / scale[i]);
    if (isSet || simple.value(x) == Double.POSITIVE_INFINITY) {
      simple.apply(x, 1);
    }
    Point start = at(x);
    if (!start.isFinite()) {
      throw new IllegalArgumentException(
          "the function and its gradient must be finite at the start");
    }
    return start;
  }

  /** Takes over the array. */
  public Point at(double[] x) {
    double[] original = original(x);
    return new Point(this, x, operator == null ? original : operator.times(original));
  }

  /**
   * Returns the end of a gradient step and a proximal step, both of the size {@code 1 / lipschitz}.
   */
  public Point stepFrom(Point from, double lipschitz) {
    return proximal(Vectors.plus(from.x, -1 / lipschitz, from.gradient()), 1 / lipschitz);
  }

  /** Takes over the array. */
  public Point proximal(double[] x, double step) {
    session.driver.poll();
    simple.apply(x, step);
    return at(x);
  }

  public double[] original(double[] x) {
    return scale.length == 0 ? x : Vectors.products(scale, x);
  }

  /** Returns the simple function's value at the end of its own map. */
  public double simpleValue(double[] x) {
    return isSet ? 0 : simple.value(x);
  }

  double[] gradient(double[] dual) {
    if (operator == null) {
      return original(dual);
    }
    double[] gradient = new double[operator.columns()];
    operator.applyTransposed(dual, gradient);
    return original(gradient);
  }

  /** Tells whether a value alone takes less work than one with its derivative. */
  boolean savesOnValues() {
    return operator == null && !isQuadratic;
  }

  void countEvaluation() {
    evaluations.incrementAndGet();
  }

  public long evaluations() {
    return evaluations.get();
  }
}
