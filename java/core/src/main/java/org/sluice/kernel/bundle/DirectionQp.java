package org.sluice.kernel.bundle;

/**
 * The direction of a bundle method, for one set of cuts after another. With a cut's <i>height</i>
 * being {@code slope . d - offset}, it finds the d that minimizes
 *
 * <pre>sum over simplices of total (the greatest height among its cuts) + weight |d|^2 / 2</pre>
 *
 * within a box, and with no row's height above 0. The dual has a multiplier for each cut and row,
 * at least 0, and those of a simplex add up to its total. Then d is the sum of multiplier times
 * slope, over minus the weight, and clipped to the box.
 *
 * <p>Each solve starts from the last one's multipliers, and in a new simplex from its first cut.
 * They are <i>basic</i>: beyond one in each simplex, no more are positive than d has entries. Cuts
 * may repeat or depend on each other. If the rows and the box admit no d, some rows are left
 * violated.
 */
public interface DirectionQp extends AutoCloseable {
  /** The simplex of a row. */
  int ROW = -1;

  /** Appends cuts and rows, which are numbered together. */
  void add(Cuts cuts);

  /** Keeps the marked cuts and rows in their order, and numbers them anew. */
  void retain(boolean[] kept);

  /**
   * Writes the multipliers and d, and returns the steps that it took. The multipliers are feasible
   * whatever rounding does, and d is in the box. A simplex with no cut is passed over.
   */
  int solve(DirectionTerms terms, double[] multiplier, double[] direction);

  @Override
  void close();
}
