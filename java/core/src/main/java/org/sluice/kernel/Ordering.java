package org.sluice.kernel;

/** How to choose an elimination order that keeps the Cholesky factor sparse. */
public enum Ordering {
  /** Minimum degree, then costlier methods while the predicted work repays them. */
  AUTOMATIC,
  /** Approximate minimum degree: quick, and good on small or irregular graphs. */
  MINIMUM_DEGREE,
  /** Multilevel nested dissection: slower, and better on large graphs with small separators. */
  NESTED_DISSECTION
}
