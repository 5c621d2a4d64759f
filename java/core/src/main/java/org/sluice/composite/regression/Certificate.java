package org.sluice.composite.regression;

import java.util.function.Supplier;
import org.sluice.internal.Measures;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.internal.Workers;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.LinearOperator;

/**
 * How near a fit is to done. By Fenchel's duality, any vector s over the rows bounds the minimum by
 *
 * <pre>-loss*(s) - sum over features of max(0, |A' s| - l1)^2 / (2 l2),</pre>
 *
 * if its entries add up to 0 where there is an intercept. The loss's gradient is such a vector.
 * With no l2, it is scaled down until the sum has no term.
 *
 * <p>With no penalty that bound is 0. The measure is then the gradient, over each column's size.
 */
public final class Certificate {
  private final Design design;
  private final LinearOperator operator;
  private final double[] sizes;

  /** No loss is negative. */
  private double bound;

  private double[] bestDual;

  /** Takes the root of each column's mean square. */
  Certificate(Design design, LinearOperator operator, double[] sizes) {
    this.design = design;
    this.operator = operator;
    this.sizes = sizes;
    bestDual = new double[design.matrix().rows];
  }

  /**
   * Takes the loss's gradient by row and by column, and returns the gap or the gradient's measure.
   */
  double error(double objective, double[] dual, Supplier<double[]> gradient) {
    if (!design.isPenalized()) {
      return steepest(gradient.get(), dual);
    }
    double[] valid = design.hasIntercept() ? design.loss().balanced(dual) : dual;
    double found = boundOf(valid, design.hasIntercept() ? transposed(valid) : gradient.get());
    if (found > bound) {
      bound = found;
      bestDual = dual;
    }
    return Tolerance.relative(objective - bound, objective);
  }

  double[] transposed(double[] dual) {
    double[] gradient = new double[operator.columns()];
    operator.applyTransposed(dual, gradient);
    return gradient;
  }

  private double boundOf(double[] dual, double[] gradient) {
    double largest = 0;
    double squares = 0;
    for (int j = design.features() - 1; j >= 0; j--) {
      double magnitude = Math.abs(gradient[j]);
      largest = magnitude > largest ? magnitude : largest;
      squares +=
          magnitude > design.l1() ? (magnitude - design.l1()) * (magnitude - design.l1()) : 0;
    }
    double scaled =
        design.l1() > 0 ? -design.loss().conjugate(Math.min(1, design.l1() / largest), dual) : 0;
    return design.l2() > 0
        ? Math.max(scaled, -design.loss().conjugate(1, dual) - squares / (2 * design.l2()))
        : scaled;
  }

  /** Relative to the rows' typical derivative, if that exceeds 1. */
  private double steepest(double[] gradient, double[] dual) {
    double steepest = 0;
    for (int j = 0; j < gradient.length; j++) {
      steepest = sizes[j] > 0 ? Math.max(steepest, Math.abs(gradient[j]) / sizes[j]) : steepest;
    }
    return Tolerance.relative(steepest, Vectors.norm(dual) * Math.sqrt(dual.length));
  }

  /** Returns NaN if there is no penalty. */
  double bound() {
    return design.isPenalized() ? bound : Double.NaN;
  }

  /**
   * Recomputes a fit's figures from the weights and the best dual vector, in Java on the original
   * data.
   */
  Measures check(double[] x, long evaluations, Workers workers) {
    StoredMatrix matrix = design.matrix();
    var plain =
        new Certificate(
            design,
            LinearOperator.of(
                matrix.rows,
                matrix.columns,
                matrix::times,
                (y, result) -> matrix.transposeTimes(y, result, workers)),
            sizes);
    double[] dual = new double[matrix.rows];
    double objective = design.loss().evaluate(plain.operator.times(x), dual) + design.penalty(x);
    double[] given = design.isPenalized() && bound > 0 ? bestDual : dual;
    double error = plain.error(objective, given, () -> plain.transposed(given));
    return new Measures(objective, plain.bound(), 0, design.isPenalized() ? 0 : error, evaluations);
  }
}
