package org.sluice.kernel.composite;

import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;

/**
 * The loops of proximal maps. Each changes x in place. They keep no state, so any thread may call
 * them, also after their {@code Kernels} are closed.
 *
 * <p>Where there are {@code weights}, entry i takes {@code step * weights[i]} as its own step; an
 * empty array stands for ones. Steps, weights and thresholds are at least 0.
 */
public interface ProxKernel {
  double[] NO_WEIGHTS = {};

  double dot(double[] x, double[] y);

  /** {@code x = keep x + factor y}. */
  void combine(double[] x, double keep, double factor, double[] y);

  void clip(double[] x, double[] lower, double[] upper);

  /** The map of {@code l1 |x| + l2 x^2 / 2}. */
  void shrink(double[] x, double step, double[] weights, double l1, double l2);

  /** The map of {@code x^2 / (2 width)} up to the width, and {@code |x| - width / 2} beyond. */
  void huber(double[] x, double step, double[] weights, double width);

  /** The map of {@code max(0, 1 - x)}. */
  void hinge(double[] x, double step, double[] weights);

  /** Shortens each run of entries, from {@code start[j]} to {@code start[j + 1]}, by a length. */
  void shrinkGroups(double[] x, int[] start, double threshold);

  /**
   * Returns the level t at which the sum of {@code max(0, x[i] - t)} is the total, or the same for
   * the magnitudes. It leaves x alone, which must not be empty.
   */
  double level(double[] x, boolean ofMagnitudes, double total);

  /** The map of the sum of {@code |x[i + 1] - x[i]|}. */
  void totalVariation(double[] x, double step);

  /**
   * Lowers a matrix's singular values toward 0, and returns the sum that is left. It is stored by
   * row.
   */
  double shrinkSingularValues(double[] x, int rows, int columns, double threshold);

  /** Takes a square matrix's symmetric part, and removes its negative eigenvalues. */
  void clipEigenvalues(double[] x, int order);

  static void checkWeights(double[] x, double[] weights) {
    if (weights.length > 0) {
      Vectors.requireLength("the point", x, weights.length);
    }
  }

  static void checkMatrix(double[] x, int rows, int columns) {
    Sizes.requireBetween("rows", rows, 0, Integer.MAX_VALUE);
    Sizes.requireBetween("columns", columns, 0, Integer.MAX_VALUE / Math.max(1, rows));
    Vectors.requireFinite("point", x, rows * columns);
  }
}
