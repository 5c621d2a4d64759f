package org.sluice.block.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/** An interval for each row or column. Nobody changes the arrays. */
public final class Limits implements Serializable {
  private static final long serialVersionUID = 1;

  public final double[] lower;
  public final double[] upper;

  public Limits(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  public static Limits free(int count) {
    return new Limits(
        DoubleList.filled(count, Double.NEGATIVE_INFINITY),
        DoubleList.filled(count, Double.POSITIVE_INFINITY));
  }

  /** Returns intervals that the caller may change. */
  public Limits copy() {
    return new Limits(lower.clone(), upper.clone());
  }

  /** Returns the largest magnitude within each interval. */
  public double[] farthest() {
    double[] far = new double[count()];
    Arrays.setAll(far, j -> Math.max(-lower[j], upper[j]));
    return far;
  }

  public int count() {
    return lower.length;
  }

  public boolean isFixed(int index) {
    return lower[index] == upper[index];
  }

  public boolean isFree(int index) {
    return lower[index] == Double.NEGATIVE_INFINITY && upper[index] == Double.POSITIVE_INFINITY;
  }

  public double clamp(int index, double value) {
    return value < lower[index] ? lower[index] : value > upper[index] ? upper[index] : value;
  }

  /** Returns the point of each interval that is nearest to 0. */
  public double[] nearestToZero() {
    double[] point = new double[count()];
    Arrays.setAll(point, i -> clamp(i, 0));
    return point;
  }

  /** Returns by how much a value misses its interval, over max(1, |the limit|). */
  public double violation(int index, double value) {
    double limit = clamp(index, value);
    return Double.isFinite(value)
        ? Tolerance.relative(Math.abs(value - limit), limit)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the largest {@link #violation}. */
  public double violation(double[] values) {
    double worst = 0;
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > lower[i] && values[i] < upper[i])) {
        worst = Math.max(worst, violation(i, values[i]));
      }
    }
    return worst;
  }

  /** Returns rows' duals, with 0 for each that points to a missing limit. */
  public double[] withRightSigns(double[] duals) {
    return IntStream.range(0, count())
        .mapToDouble(i -> Double.isFinite(duals[i] > 0 ? lower[i] : upper[i]) ? duals[i] + 0.0 : 0)
        .toArray();
  }

  /** Returns the first empty interval. */
  public OptionalInt firstCrossed() {
    return IntStream.range(0, count()).filter(i -> lower[i] > upper[i]).findFirst();
  }

  public Limits select(int[] indices) {
    return new Limits(Vectors.select(lower, indices), Vectors.select(upper, indices));
  }

  public Limits then(Limits more) {
    return new Limits(Vectors.joined(lower, more.lower), Vectors.joined(upper, more.upper));
  }

  /** Takes a positive factor for each interval. */
  public Limits times(double[] factors) {
    return new Limits(Vectors.products(lower, factors), Vectors.products(upper, factors));
  }
}
