package org.sluice.composite.regression;

import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Minimizes the loss's quadratic model plus the penalty, over some columns. Coordinate sweeps cost
 * little, and are enough if the columns are far from dependent. They get as much work as Newton's
 * method would take, which then takes over.
 */
final class Model {
  /** A Gram matrix and its factor then take 600 MB. */
  private static final int MOST_GRAM_ORDER = 6000;

  /**
   * How many times faster dense blocks are multiplied than columns are swept, for each operation.
   */
  private static final double BLOCK_SPEED = 10;

  private static final double FACTORIZATIONS = 8;

  /** What the loops of Newton's method in Java are worth, in operations. */
  private static final double OVERHEAD = 2e7;

  private static final int MOST_SWEEPS = 1000;
  private static final int FEW_SWEEPS = 3;
  private static final int EARLY_SWEEPS = 50;
  private static final double GROWING = 1.1;

  private final MatrixKernel kernel;
  private final Design design;
  private final GramNewton newton;
  private boolean haveSweepsFailed;
  private int lastSize;

  Model(MatrixKernel kernel, Design design) {
    this.kernel = kernel;
    this.design = design;
    newton = new GramNewton(kernel, design);
  }

  /**
   * Returns all weights, once the model's steepest slope is down to a share. A set that is still
   * growing fast gets only sweeps.
   */
  double[] minimize(
      int[] set, double[] x, double[] gradient, double[] dual, double share, boolean isRough) {
    var part =
        new Subproblem(
            design, set, x, gradient, kernel.select(set, design.loss().curvatures(dual)));
    double tolerance = share * part.steepest(part.start, part.gradient);
    double[] w = part.start.clone();
    boolean isGrowing = isRough && set.length > GROWING * lastSize;
    lastSize = set.length;
    boolean mayFactorize = set.length <= MOST_GRAM_ORDER && !isGrowing;
    int budget =
        isGrowing
            ? EARLY_SWEEPS
            : !mayFactorize
                ? MOST_SWEEPS
                : haveSweepsFailed ? FEW_SWEEPS : sweepsWorthOfNewton(set);
    if (kernel.sweep(w, dual.clone(), part.shares, design.l1(), design.l2(), tolerance, budget)
            > budget
        && mayFactorize) {
      haveSweepsFailed = true;
      w = newton.minimize(part, w, tolerance);
    }
    double[] target = x.clone();
    Vectors.scatter(w, set, target);
    return target;
  }

  private int sweepsWorthOfNewton(int[] set) {
    StoredMatrix matrix = design.matrix();
    double entries = 1;
    for (int column : set) {
      entries += matrix.entries(column);
    }
    double order = set.length;
    double gram = entries * entries / matrix.rows / (matrix.isDense() ? BLOCK_SPEED : 1);
    double factor = order * order * (order / 3 / BLOCK_SPEED + 3);
    return (int)
        Math.min(
            MOST_SWEEPS, FEW_SWEEPS + (OVERHEAD + gram + FACTORIZATIONS * factor) / (4 * entries));
  }
}
