package org.sluice.composite;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Vectors;
import org.sluice.kernel.reference.TwoMetricProjection;
import org.sluice.linalg.LinearOperator;

/** A function's second derivatives at one point, from whatever the function tells of them. */
final class LocalHessian implements TwoMetricProjection.Hessian {
  /** The square root of the rounding unit, which balances a difference's two errors. */
  private static final double RELATIVE_STEP = 1.5e-8;

  private static final int GROUPS = 16;

  private final Smooth function;
  private final Sample at;
  private final Runnable poll;
  private final @Nullable LinearOperator operator;
  private final double[] diagonal;

  LocalHessian(Smooth function, Sample at, Runnable poll) {
    this.function = function;
    this.at = at;
    this.poll = poll;
    operator = function.hessian(at.point).orElse(null);
    diagonal = function.hessianDiagonal(at.point).orElseGet(this::probedDiagonal);
    Vectors.requireLength("the Hessian's diagonal", diagonal, at.point.length);
  }

  /**
   * Probes groups of variables together, and so is exact for a few variables or a narrow band. Two
   * groupings make it unlikely that both estimates of an entry cancel.
   */
  private double[] probedDiagonal() {
    int size = at.point.length;
    double[] estimate = new double[size];
    double[] probe = new double[size];
    double[] image = new double[size];
    for (int groups : size <= 2 * GROUPS ? new int[] {size} : new int[] {GROUPS, GROUPS + 1}) {
      for (int group = 0; group < groups; group++) {
        Arrays.fill(probe, 0);
        for (int j = group; j < size; j += groups) {
          probe[j] = 1;
        }
        multiply(probe, image);
        for (int j = group; j < size; j += groups) {
          estimate[j] = Math.max(estimate[j], Math.abs(image[j]));
        }
      }
    }
    return estimate;
  }

  @Override
  public double diagonal(int variable, int reference) {
    double ofReference = reference == TwoMetricProjection.NONE ? 0 : diagonal[reference];
    double sum = Math.abs(diagonal[variable]) + Math.abs(ofReference);
    return Double.isFinite(sum) ? sum : 0;
  }

  @Override
  public void multiply(double[] vector, double[] product) {
    poll.run();
    if (operator != null) {
      operator.apply(vector, product);
    } else if (Vectors.norm(vector) == 0) {
      Arrays.fill(product, 0);
    } else {
      double size = Vectors.norm(at.point);
      double step = RELATIVE_STEP * (size > 0 ? size : 1) / Vectors.norm(vector);
      double[] ahead = gradientBeside(vector, step);
      double[] behind = gradientBeside(vector, -step);
      Arrays.setAll(product, j -> (ahead[j] - behind[j]) / step);
    }
  }

  /** Takes only the entries of the move that are positive, so that no variable falls below 0. */
  private double[] gradientBeside(double[] vector, double step) {
    double[] point = new double[vector.length];
    Arrays.setAll(point, j -> at.point[j] + Math.max(0, step * vector[j]));
    return Arrays.equals(point, at.point) ? at.gradient : new Sample(function, point).gradient;
  }
}
