package org.sluice.composite.engine;

import org.jspecify.annotations.Nullable;
import org.sluice.internal.Vectors;

/**
 * A point with its <i>image</i> A x. The smooth function's value, its <i>dual</i>, which is the
 * outer function's gradient, and its gradient are each computed once, when first asked for. Nobody
 * changes its arrays.
 */
public final class Point {
  /**
   * Two values that differ by less than this share tell too little about the curvature between
   * them.
   */
  private static final double BLURRED = 1e-9;

  public final double[] x;

  private final Landscape landscape;
  private final double[] image;
  private boolean hasValue;
  private double value;
  private double simpleValue = Double.NaN;
  private double @Nullable [] dual;
  private double @Nullable [] gradient;

  Point(Landscape landscape, double[] x, double[] image) {
    this.landscape = landscape;
    this.x = x;
    this.image = image;
  }

  /** Returns the smooth function's value. */
  public double value() {
    if (!hasValue && landscape.savesOnValues()) {
      setValue(landscape.outer.value(image));
    } else if (!hasValue) {
      dual();
    }
    return value;
  }

  private void setValue(double found) {
    if (!hasValue) {
      landscape.countEvaluation();
    }
    value = found;
    hasValue = true;
  }

  /** Returns the sum of both functions, at a point that a proximal map gave. */
  public double objective() {
    simpleValue = Double.isNaN(simpleValue) ? landscape.simpleValue(x) : simpleValue;
    return value() + simpleValue;
  }

  public double[] dual() {
    if (dual == null) {
      dual = new double[image.length];
      setValue(landscape.outer.evaluate(image, dual));
    }
    return dual;
  }

  public double[] gradient() {
    if (gradient == null) {
      gradient = landscape.gradient(dual());
    }
    return gradient;
  }

  public boolean isFinite() {
    boolean isFinite =
        Double.isFinite(Vectors.largestMagnitude(gradient())) && Double.isFinite(value());
    landscape.hasEdge |= !isFinite;
    return isFinite;
  }

  /** Returns the gradient if that takes no work. */
  double @Nullable [] knownGradient() {
    return gradient;
  }

  /** It takes a gradient to be sure, so that is asked only once a run has met the domain's edge. */
  boolean mayBeAccepted() {
    return !landscape.hasEdge || isFinite();
  }

  /** Returns the point a share of the way to another, which may be below 0 or above 1. */
  public Point toward(Point other, double share) {
    if (share == 0 || share == 1 || other.equals(this)) {
      return share == 1 ? other : this;
    }
    var mix =
        new Point(
            landscape,
            Vectors.toward(x, other.x, share),
            Vectors.toward(image, other.image, share));
    if (landscape.isQuadratic) {
      mix.dual = Vectors.toward(dual(), other.dual(), share);
      mix.gradient = Vectors.toward(gradient(), other.gradient(), share);
      mix.value =
          value + share * (other.value - value) - share * (1 - share) * meanDivergence(other);
      mix.hasValue = true;
    }
    return mix;
  }

  /**
   * Returns the curvature of the parabola that has this value and slope, and another point's value.
   * A step was short enough if its Lipschitz constant is at least that. It is infinite if the other
   * point is outside the function's domain, and 0 if they are the same.
   */
  public double curvatureTo(Point other) {
    double square = Vectors.squaredDistance(x, other.x);
    double rise = other.value() - value();
    if (!Double.isFinite(rise) || square == 0) {
      return square == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (landscape.isQuadratic || Math.abs(rise) <= BLURRED * Math.abs(value)) {
      return 2 * meanDivergence(other) / square;
    }
    double[] slope = dual();
    for (int i = 0; i < image.length; i++) {
      rise -= slope[i] * (other.image[i] - image[i]);
    }
    return 2 * rise / square;
  }

  /** How far each lies above the other's linearization, on average. It needs no values. */
  private double meanDivergence(Point other) {
    double[] here = dual();
    double[] there = other.dual();
    double sum = 0;
    for (int i = 0; i < image.length; i++) {
      sum += (there[i] - here[i]) * (other.image[i] - image[i]);
    }
    return sum / 2;
  }
}
