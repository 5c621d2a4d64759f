package org.sluice.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sluice.nonsmooth.Recorded.OPTIONS;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.sluice.Minimum;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.GradientProjection;
import org.sluice.internal.DoubleList;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.Oracle;
import org.sluice.nonsmooth.OracleCheck;
import org.sluice.nonsmooth.TestFunction;
import org.sluice.nonsmooth.bundle.ProximalBundle;
import org.sluice.prox.Prox;

class SmoothTest {
  private static final double[][] ROWS = {{1, 2}, {-3, 1}, {0, -2}};
  private static final DenseMatrix A = DenseMatrix.fromRows(ROWS);
  private static final double[] SIGNS = {1, -1, 1};
  private static final double[] X = {0.5, -1};

  @Test
  void valuesAreThoseWorkedByHandAndGradientsTheirSlopes() {
    SparseMatrix q =
        SparseMatrix.builder(2, 2).add(0, 0, 4).addSymmetric(0, 1, 1).add(1, 1, 2).build();
    Map<Smooth, Double> values =
        Map.of(
            Smooth.leastSquares(A, SIGNS),
            (6.25 + 2.25 + 1) / 2,
            Smooth.logistic(A, SIGNS),
            Math.log((1 + Math.exp(1.5)) * (1 + Math.exp(-2.5)) * (1 + Math.exp(-2))),
            Smooth.quadratic(q, new double[] {1, 3}),
            1 - 2.5,
            Smooth.smoothedMaximum(A, SIGNS, 0.5),
            0.5 * Math.log((Math.exp(-5) + Math.exp(-3) + Math.exp(2)) / 3),
            Smooth.smoothed(Prox.l1(1), A, SIGNS, 2),
            1.5 + 0.5625 + 0.25);

    values.forEach(
        (f, value) -> {
          assertThat(f.value(X)).isCloseTo(value, within(1e-14));
          assertThat(OracleCheck.ofSlopes(f::evaluate, X).faults()).isEmpty();
        });
  }

  @Test
  void theLogisticLossSurvivesAnyMarginAndAnyNumberOfRows() {
    Smooth many =
        Smooth.logistic(
            DenseMatrix.fromColumns(5000, 1, DoubleList.filled(5000, 1)),
            DoubleList.filled(5000, 1));

    for (double margin : new double[] {-1000, -1, 0, 3, 600}) {
      double each = margin < -100 ? -margin : Math.log1p(Math.exp(-margin));
      assertThat(many.value(new double[] {margin})).isCloseTo(5000 * each, withinPercentage(1e-10));
    }
  }

  /** The bundle method gives the minimum of the function that is smoothed. */
  @Test
  void aSmoothedMaximumHasNearlyTheSameMinimum() {
    Oracle greatest = TestFunction.max(3, i -> TestFunction.linear(-SIGNS[i], ROWS[i]));
    double minimum =
        ProximalBundle.create().minimize(greatest, X, OPTIONS.withGap(1e-10)).objective();

    Minimum found =
        GradientProjection.optimallyExtrapolated()
            .minimize(Smooth.smoothedMaximum(A, SIGNS, 1e-3), Prox.zero(), X, OPTIONS);

    assertThat(found.objective()).isBetween(minimum - 1e-3 * Math.log(3), minimum);
    assertThat(greatest.evaluate(found.point(), new double[2]))
        .isBetween(minimum, minimum + 1e-3 * Math.log(3));
  }

  /** One product for each trial, and one with the transpose for each iterate. */
  @Test
  void aSearchReusesItsProducts() {
    var lasso = new PlantedLasso(40, 25, 5, 1);
    var products = new AtomicInteger();
    var transposed = new AtomicInteger();
    LinearOperator counted =
        LinearOperator.of(
            25,
            40,
            (x, y) -> {
              products.incrementAndGet();
              lasso.matrix.apply(x, y);
            },
            (y, x) -> {
              transposed.incrementAndGet();
              lasso.matrix.applyTransposed(y, x);
            });

    Minimum found =
        Acgm.create()
            .withLipschitz(1)
            .minimize(
                Smooth.leastSquares(counted, lasso.targets),
                Prox.l1(1),
                lasso.start(),
                OPTIONS.withMaxIterations(100));

    assertThat(products.get()).isEqualTo(found.evaluations()).isBetween(105, 130);
    assertThat(transposed.get()).isLessThanOrEqualTo(101);
  }
}
