package org.sluice.nonsmooth.engine;

import org.sluice.internal.SparseVector;

/** A function at one point, as a sum of parts. Nobody changes its arrays once it is returned. */
public final class Sample {
  /** A linearization may pass this share of the numbers involved above a convex function. */
  private static final double ROUNDING = 1e-7;

  public final double[] point;

  /** Counts this function's evaluations from 1. */
  public final long number;

  public final double[] values;
  public final SparseVector[] slopes;
  public final SparseVector[] payloads;

  final String subject;
  double value;

  Sample(String subject, long number, double[] point, int parts) {
    this.subject = subject;
    this.number = number;
    this.point = point;
    values = new double[parts];
    slopes = new SparseVector[parts];
    payloads = new SparseVector[parts];
  }

  public double value() {
    return value;
  }

  void set(int part, double partValue, Slate slate) {
    values[part] = partValue;
    slopes[part] = slate.slope.take();
    payloads[part] = slate.payload.take();
  }

  /** Returns the size of the numbers from which a value with this slope was likely computed. */
  public static double magnitude(double value, SparseVector slope, double[] point) {
    double sum = Math.abs(value);
    for (int place = 0; place < slope.size(); place++) {
      sum += Math.abs(slope.value[place] * point[slope.index[place]]);
    }
    return sum;
  }

  /** Throws if another sample's linearization passes above this value. Both have one part. */
  public void requireAbove(Sample other, double inexactness) {
    SparseVector slope = other.slopes[0];
    double there = other.value + slope.dot(point) - slope.dot(other.point);
    double magnitude = magnitude(other.value, slope, other.point) + magnitude(0, slope, point);
    requireAbove(other.number, there - value - inexactness, magnitude);
  }

  /** Throws if a linearization passes above this value by more than rounding explains. */
  public void requireAbove(long linearization, double excess, double magnitude) {
    if (excess > ROUNDING * (magnitude + Math.abs(value) + 1e-3)) {
      throw Fault.ofConvexity(linearization, this, excess);
    }
  }
}
