package org.sluice.kernel.paths;

/**
 * Gauss-Seidel sweeps over the blocks of some {@link PathColumns}, whose loose columns play no
 * part.
 *
 * <p>Each link has a <i>pressure</i>, which rises by its <i>stiffness</i> for each unit of load,
 * and a price: the pressure, held between 0 and a highest price. A column's length is its cost plus
 * its entries times their prices. In each block in turn, flow moves from the longest column that
 * has any to the shortest, by the Newton step that would make them equal, or all of it if that step
 * is at least half. The step's curvature counts each link whose pressure is positive, or would be
 * if all the flow moved.
 *
 * <p>An array of the wrong length is an {@link IllegalArgumentException}.
 */
public interface PathShifts extends AutoCloseable {
  /**
   * Makes one sweep, and changes {@code flow} and {@code pressure} to match.
   *
   * @param cost by column in a block, like {@code flow}
   * @param stiffness by link, like {@code pressure}; positive
   */
  void sweep(
      double[] cost, double[] stiffness, double highestPrice, double[] flow, double[] pressure);

  @Override
  void close();
}
