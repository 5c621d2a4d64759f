package org.sluice.prox;

import org.sluice.Backend;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.prox.maps.Dispatch;

/** A lower and an upper bound on each variable. They may be infinite, or equal. Immutable. */
public final class Box implements ConvexSet {
  private final double[] lower;
  private final double[] upper;

  private final Dispatch dispatch;

  private Box(double[] lower, double[] upper, Dispatch dispatch) {
    this.dispatch = dispatch;
    Vectors.requireBox(lower, upper, lower.length);
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the box with copies of these bounds, which must not cross. */
  public static Box of(double[] lower, double[] upper) {
    return new Box(lower.clone(), upper.clone(), Dispatch.AUTO);
  }

  /** Returns the box with the same bounds on all variables. */
  public static Box of(int dimension, double lower, double upper) {
    Sizes.requireBetween("dimension", dimension, 0, Integer.MAX_VALUE);
    return new Box(
        DoubleList.filled(dimension, lower), DoubleList.filled(dimension, upper), Dispatch.AUTO);
  }

  /** Returns the points with no negative entry. */
  public static Box orthant(int dimension) {
    return of(dimension, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns the number of variables. */
  public int dimension() {
    return lower.length;
  }

  /** Returns a variable's lower bound. */
  public double lower(int variable) {
    return lower[variable];
  }

  /** Returns a variable's upper bound. */
  public double upper(int variable) {
    return upper[variable];
  }

  @Override
  public void project(double[] point) {
    dispatch.of(point).clip(point, lower, upper);
  }

  @Override
  public void apply(double[] point, double[] steps) {
    project(point);
  }

  @Override
  public Box on(Backend backend) {
    return new Box(lower, upper, new Dispatch(backend));
  }
}
