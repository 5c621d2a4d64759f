package org.sluice.io;

/**
 * How a link's time at the flow {@code f} follows from its file's free-flow time {@code t},
 * capacity {@code C}, factor {@code B} and power.
 */
public enum LinkFormula {
  /** {@code t (1 + B (f / C)^power)}, which is what the file means. */
  BPR,
  /**
   * {@code 1 / (C - f)}. The system optimum then minimizes Kleinrock's delay, the sum of {@code f /
   * (C - f)}.
   */
  KLEINROCK,
  /** {@code t (1 + B f / C)}, which makes either objective quadratic. */
  QUADRATIC
}
