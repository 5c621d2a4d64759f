package org.sluice.kernel.interior;

/**
 * Products with the matrix A of {@link org.sluice.kernel.NetworkBlocks}, whose columns are the arcs
 * and whose rows are the nodes and then the links. An arc has 1 at its tail, -1 at its head, and
 * its weight at its link. It has a cost {@code c x + q x^2 / 2}.
 *
 * <p>Arrays by arc have {@code columns} entries, of which those past the arcs are left alone.
 */
public interface ArcSweeps extends AutoCloseable {
  /** Curvature added to every arc. It caps T, and so the rounding error that T magnifies. */
  double REGULARIZATION = 1e-12;

  /**
   * Returns the cost of x, takes {@code A x} from {@code rows}, and sets {@code reducedCost} to the
   * cost's gradient minus {@code A' y}.
   */
  double evaluate(double[] x, double[] y, double[] rows, double[] reducedCost);

  /** Sets the scaling T to the inverse of the curvature, q and the regularization together. */
  void invert(double[] curvature, double[] scaling);

  /** Sets {@code dx} to {@code T force}, and takes A times that from {@code rows}. */
  void push(double[] scaling, double[] force, double[] dx, double[] rows);

  /** Adds {@code T A' dy} to {@code dx}, and takes A times that from {@code rows}. */
  void pull(double[] scaling, double[] dy, double[] dx, double[] rows);

  @Override
  void close();
}
