package org.sluice.composite.regression;

import java.util.Arrays;
import org.sluice.composite.engine.RowLoss;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.prox.Prox;

/**
 * A mean loss of {@code A x}, plus {@code l1 |x| + l2 x^2 / 2} for each feature. An intercept is a
 * last column of ones.
 */
public record Design(
    StoredMatrix matrix, boolean hasIntercept, RowLoss loss, double l1, double l2) {
  public int features() {
    return matrix.columns - (hasIntercept ? 1 : 0);
  }

  public boolean isPenalized() {
    return l1 > 0 || l2 > 0;
  }

  /** Returns 1 for a feature, and 0 for the intercept. */
  double shareOf(int column) {
    return column < features() ? 1 : 0;
  }

  double penalty(double[] x) {
    double sum = 0;
    for (int j = features() - 1; j >= 0; j--) {
      sum += (l1 + l2 / 2 * Math.abs(x[j])) * Math.abs(x[j]);
    }
    return sum;
  }

  /**
   * Returns the least slope that the penalty, at a share of its size, leaves of a weight's
   * gradient.
   */
  double excess(double weight, double gradient, double share) {
    return weight == 0
        ? Math.max(0, Math.abs(gradient) - share * l1)
        : Math.abs(gradient + share * (Math.copySign(l1, weight) + l2 * weight));
  }

  Prox simple() {
    double[] shares = new double[matrix.columns];
    Arrays.setAll(shares, this::shareOf);
    return Prox.elasticNet(l1, l2, shares);
  }
}
