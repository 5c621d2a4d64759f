package org.sluice.linalg;

/** A matrix given to {@link SparseCholesky} is indefinite, or singular to working precision. */
public final class NotPositiveDefiniteException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A row whose pivot failed. */
  private final int row;

  NotPositiveDefiniteException(int row) {
    super(
        "the matrix is not positive definite: the pivot of row "
            + row
            + " is negative or lost in rounding; factorizeGuarded goes on without such rows");
    this.row = row;
  }

  /** Returns a row whose pivot failed. Which row that is depends on the order of elimination. */
  public int row() {
    return row;
  }
}
