package org.sluice.block.split;

import java.io.Serializable;
import org.sluice.Status;
import org.sluice.block.model.Checked;

/**
 * What blocks send back. Vectors follow the block's own linking rows. Nobody changes the arrays.
 */
@SuppressWarnings("ArrayRecordComponent")
final class Reports {
  private Reports() {}

  /**
   * After the first solve.
   *
   * @param squares by row, the sum of D's squares
   * @param counts by row, the number of D's entries
   * @param costs the sum of each value's size times that of its marginal cost
   * @param values the sum of the values' squares
   */
  record Start(
      Status status, double[] squares, double[] counts, double costs, double values, Step step)
      implements Serializable {}

  /**
   * After any solve.
   *
   * @param use D x
   * @param offer the resources that the next prices are to go by
   */
  record Step(double cost, double[] use, double[] offer) implements Serializable {}

  /** One triangle of the matrix by which a change of prices moves the block's offer. */
  record Response(int[] first, int[] second, double[] values) implements Serializable {}

  /** The checked figures of a block, and its vectors if they are wanted. */
  record Figures(Checked checked, double[] use, double[] values, double[] duals)
      implements Serializable {}
}
