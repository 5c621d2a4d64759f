package org.sluice.nonsmooth.proximal;

/** The coefficient of the constraints' violation. It never falls. */
final class Penalty {
  /** NOA2's c_v: how much closer the penalized minimum must be before the penalty grows again. */
  private static final double TIGHTENING = 0.1;

  /** NOA2 gives up at the inverse of the rounding unit. */
  private static final double MOST = 1e16;

  private final double growth;
  private double value;
  private double closeness = Double.NaN;

  Penalty(double first, double growth) {
    value = first;
    this.growth = growth;
  }

  double value() {
    return value;
  }

  /**
   * NOA2's rule: it rises if the centre nearly minimizes the merit, and yet is clearly infeasible.
   */
  boolean risesAtMinimum(double promisedFall, boolean isSettled, double violation) {
    closeness = Double.isNaN(closeness) ? promisedFall : closeness;
    boolean rises = (promisedFall < closeness || isSettled) && violation > promisedFall && rise();
    closeness *= rises ? TIGHTENING : 1;
    return rises;
  }

  /** Too small a penalty may leave the merit with no minimum, which NOA2's rule would wait for. */
  void afterSeriousStep(double violationBefore, double violationAfter) {
    if (violationAfter > 2 * violationBefore) {
      rise();
    }
  }

  private boolean rise() {
    boolean can = growth > 1 && value < MOST;
    value *= can ? growth : 1;
    return can;
  }
}
