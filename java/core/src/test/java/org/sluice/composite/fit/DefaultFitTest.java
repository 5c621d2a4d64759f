package org.sluice.composite.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sluice.Status;
import org.sluice.linalg.DenseMatrix;

final class DefaultFitTest {
  /** With orthogonal features of mean square 1, the lasso shrinks each correlation by l1. */
  @Test
  void withNoOptionsALassoIsSolvedToTheDefaultGap() {
    var features = DenseMatrix.fromRows(new double[] {1, 1}, new double[] {1, -1});
    var lasso = Regression.leastSquares(features, new double[] {3.5, 2.5}).withL1(1);

    Fit fit = RegressionSolver.auto().solve(lasso);

    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.gap()).isLessThanOrEqualTo(1e-6);
    assertThat(fit.weights()).containsExactly(new double[] {2, 0}, within(3e-3));
    assertThat(fit.objective()).isCloseTo((1.5 * 1.5 + 0.5 * 0.5) / 4 + 2, within(3e-6));
  }
}
