package org.sluice.composite.fit;

import java.util.stream.IntStream;
import org.sluice.composite.engine.Composed;
import org.sluice.composite.engine.RowLoss;
import org.sluice.composite.regression.Centring;
import org.sluice.composite.regression.Design;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.storage.Storage;

/**
 * The weights w that minimize a mean loss over rows of data, plus {@code l1 |w|_1 + l2 |w|^2 / 2}.
 * Immutable: each {@code with} makes a copy.
 */
public final class Regression {
  final Design design;

  final Centring centring;

  private Regression(Design design, Centring centring) {
    this.design = design;
    this.centring = centring;
  }

  /**
   * Returns the problem with the loss {@code (a . w - target)^2 / 2} for each row a, no penalty and
   * no intercept.
   *
   * @param features a {@link org.sluice.linalg.DenseMatrix} or a {@link
   *     org.sluice.linalg.SparseMatrix}, with a row for each target and a column for each weight
   */
  public static Regression leastSquares(LinearOperator features, double[] targets) {
    return of(
        features,
        RowLoss.squared(Composed.byRow("targets", targets, features), 1.0 / targets.length));
  }

  /**
   * Returns the problem with the loss {@code log(1 + exp(-label a . w))}, where labels are 1 or -1.
   * It is otherwise as in {@link #leastSquares}.
   */
  public static Regression logistic(LinearOperator features, double[] labels) {
    return of(
        features,
        RowLoss.logistic(Composed.byRow("labels", labels, features), 1.0 / labels.length));
  }

  private static Regression of(LinearOperator features, RowLoss loss) {
    Sizes.requireBetween("the number of rows", features.rows(), 1, Integer.MAX_VALUE);
    StoredMatrix matrix =
        Storage.find(features)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the features must be a DenseMatrix or a SparseMatrix"));
    return new Regression(new Design(matrix, false, loss, 0, 0), Centring.NONE);
  }

  /**
   * Sets the factor of the sum of the weights' magnitudes. It is at least 0, which is the default.
   */
  public Regression withL1(double l1) {
    return new Regression(
        new Design(
            design.matrix(),
            hasIntercept(),
            design.loss(),
            Parameters.atLeast("l1", l1, 0),
            design.l2()),
        centring);
  }

  /**
   * Sets the factor of half the sum of the weights' squares. It is at least 0, which is the
   * default.
   */
  public Regression withL2(double l2) {
    return new Regression(
        new Design(
            design.matrix(),
            hasIntercept(),
            design.loss(),
            design.l1(),
            Parameters.atLeast("l2", l2, 0)),
        centring);
  }

  /** Adds a constant to every prediction, with no penalty. It copies the features. */
  public Regression withIntercept() {
    if (hasIntercept()) {
      return this;
    }
    Centring found = Centring.of(design.matrix());
    return new Regression(
        new Design(found.withOnes(design.matrix()), true, design.loss(), design.l1(), design.l2()),
        found);
  }

  /** Returns the number of weights, without the intercept. */
  public int features() {
    return design.features();
  }

  /** Tells whether there is an intercept. */
  public boolean hasIntercept() {
    return design.hasIntercept();
  }

  /** Returns the least l1 at which all weights are 0. */
  public double greatestL1() {
    double[] dual = new double[design.matrix().rows];
    double constant = hasIntercept() ? design.loss().bestConstant() : 0;
    design.loss().evaluate(DoubleList.filled(dual.length, constant), dual);
    return IntStream.range(0, features())
        .mapToDouble(j -> Math.abs(design.matrix().dot(j, dual)))
        .max()
        .orElse(0);
  }
}
