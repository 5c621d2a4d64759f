package org.sluice.composite;

import java.util.Arrays;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.reference.TwoMetricProjection;

/**
 * Variables that are at least 0: an orthant, or a product of simplices, in which each run of
 * consecutive variables has a given sum. Immutable.
 */
public final class Simplices {
  /** Where each simplex starts, and then where the last ends. An orthant is one block. */
  final int[] start;

  /** By simplex; empty for an orthant. */
  private final double[] totals;

  private Simplices(int[] start, double[] totals) {
    this.start = start;
    this.totals = totals;
  }

  /** Returns the set where all variables are at least 0, with no sum. */
  public static Simplices orthant(int dimension) {
    Sizes.requireBetween("dimension", dimension, 1, Integer.MAX_VALUE);
    return new Simplices(new int[] {0, dimension}, new double[0]);
  }

  /** Returns the set where all variables are at least 0, and add up to a total. */
  public static Simplices simplex(int dimension, double total) {
    return product(new int[] {dimension}, new double[] {total});
  }

  /**
   * Returns the product of simplices with these numbers of variables and these sums, which are
   * finite and at least 0.
   */
  public static Simplices product(int[] dimensions, double[] totals) {
    Sizes.requireBetween("the number of simplices", dimensions.length, 1, Integer.MAX_VALUE);
    Sizes.requireAmounts("totals", totals, dimensions.length);
    int[] start = new int[dimensions.length + 1];
    for (int i = 0; i < dimensions.length; i++) {
      int room = Integer.MAX_VALUE - start[i];
      start[i + 1] = start[i] + Sizes.requireBetween("a dimension", dimensions[i], 1, room);
    }
    return new Simplices(start, totals.clone());
  }

  /** Returns the number of variables. */
  public int dimension() {
    return start[start.length - 1];
  }

  boolean isSummed() {
    return totals.length > 0;
  }

  /**
   * Returns a copy of a start, with each simplex scaled to its sum, or even if it holds nothing.
   */
  double[] fit(double[] point) {
    Sizes.requireAmounts("start", point, dimension());
    double[] fitted = point.clone();
    for (int block = 0; block < totals.length; block++) {
      double sum = sum(point, block);
      for (int j = start[block]; j < start[block + 1]; j++) {
        double share = sum > 0 ? point[j] / sum : 1.0 / (start[block + 1] - start[block]);
        fitted[j] = sum == totals[block] ? point[j] : share * totals[block];
      }
    }
    return fitted;
  }

  private double sum(double[] point, int block) {
    return Arrays.stream(point, start[block], start[block + 1]).sum();
  }

  /** Returns the largest relative error of a sum. */
  double violation(double[] point) {
    double worst = 0;
    for (int block = 0; block < totals.length; block++) {
      double error = Math.abs(sum(point, block) - totals[block]);
      worst = Math.max(worst, error / Math.max(1, totals[block]));
    }
    return worst;
  }

  /** Returns the gradient times a change. A simplex's common part is left out, as it cancels. */
  double slope(double[] gradient, double[] change) {
    double slope = 0;
    for (int block = 0; block < start.length - 1; block++) {
      int gaining = TwoMetricProjection.largest(change, start[block], start[block + 1]);
      double common = isSummed() ? gradient[gaining] : 0;
      for (int j = start[block]; j < start[block + 1]; j++) {
        slope += (gradient[j] - common) * change[j];
      }
    }
    return slope;
  }

  /** See {@link ProjectedNewton#minimize}. */
  double stationarity(double[] point, double[] gradient) {
    double worst = 0;
    for (int block = 0; block < start.length - 1; block++) {
      int largest = TwoMetricProjection.largest(point, start[block], start[block + 1]);
      double multiplier = isSummed() ? gradient[largest] : 0;
      double size = isSummed() ? totals[block] : 1;
      for (int j = start[block]; size > 0 && j < start[block + 1]; j++) {
        double reduced = (gradient[j] - multiplier) / Math.max(1, Math.abs(multiplier));
        worst = Math.max(worst, Math.abs(Math.min(point[j] / size, reduced)));
      }
    }
    return worst;
  }
}
