package org.sluice.kernel.interior;

import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;

/**
 * By variable, the slack s and the dual z of its bound on one side. A variable with no bound there
 * has an infinite slack and a dual of zero.
 */
public final class BoundPairs {
  public final double[] slack;
  public final double[] dual;

  /** Starts with no bounds. */
  public BoundPairs(int variables) {
    slack = DoubleList.filled(variables, Double.POSITIVE_INFINITY);
    dual = new double[variables];
  }

  /** Returns the number of variables, on which the two sides must agree. */
  public static int variables(BoundPairs lower, BoundPairs upper) {
    Vectors.requireLength("upper", upper.slack, lower.slack.length);
    return lower.slack.length;
  }
}
