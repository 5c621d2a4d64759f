package org.sluice.nonsmooth;

import org.jspecify.annotations.Nullable;

/**
 * A user's function threw, gave what is not finite, or contradicted convexity. The message says
 * which.
 */
public final class OracleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long evaluation;
  private final double[] point;
  private final double[] bestPoint;

  /** Describes a fault at one evaluation. The points are copied, and the cause may be null. */
  public OracleException(
      String message,
      long evaluation,
      double[] point,
      double[] bestPoint,
      @Nullable Throwable cause) {
    super(message, cause);
    this.evaluation = evaluation;
    this.point = point.clone();
    this.bestPoint = bestPoint.clone();
  }

  /** Returns the number, from 1, of the function's evaluation at which the fault showed. */
  public long evaluation() {
    return evaluation;
  }

  /** Returns a copy of that evaluation's point. */
  public double[] point() {
    return point.clone();
  }

  /** Returns a copy of the best point until then, from which a mended run can go on. */
  public double[] bestPoint() {
    return bestPoint.clone();
  }
}
