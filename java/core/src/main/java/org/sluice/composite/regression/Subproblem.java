package org.sluice.composite.regression;

/** A quadratic model about a point, by the order of its working set. */
final class Subproblem {
  final double[] start;
  final double[] gradient;

  /** The Hessian's. */
  final double[] diagonal;

  /** Of the penalty. */
  final double[] shares;

  private final Design design;

  Subproblem(Design design, int[] set, double[] x, double[] wholeGradient, double[] diagonal) {
    this.design = design;
    this.diagonal = diagonal;
    start = new double[set.length];
    gradient = new double[set.length];
    shares = new double[set.length];
    for (int j = 0; j < set.length; j++) {
      start[j] = x[set[j]];
      gradient[j] = wholeGradient[set[j]];
      shares[j] = design.shareOf(set[j]);
    }
  }

  /**
   * Returns the steepest slope at a point with some gradient, each over the root of its diagonal.
   */
  double steepest(double[] w, double[] itsGradient) {
    double steepest = 0;
    for (int j = 0; j < w.length; j++) {
      double slope = design.excess(w[j], itsGradient[j], shares[j]) / Math.sqrt(diagonal[j]);
      steepest = diagonal[j] > 0 && slope > steepest ? slope : steepest;
    }
    return steepest;
  }
}
