package org.sluice.kernel.reference.bundle;

import org.sluice.internal.SparseVector;
import org.sluice.kernel.bundle.DirectionQp;

/** A cut or a row, with its state in the method. */
final class Piece {
  final int simplex;
  final SparseVector slope;
  final double norm;
  double offset;
  double multiplier;

  /** Whether it is in the {@link Face}. No other has a positive multiplier. */
  boolean working;

  /** Whether it has failed to enter in this solve. */
  boolean barred;

  /** Its slope less its key's, while it is a column. */
  SparseVector difference = SparseVector.ZERO;

  Piece(int simplex, SparseVector slope) {
    this.simplex = simplex;
    this.slope = slope;
    norm = slope.norm();
  }

  boolean isRow() {
    return simplex == DirectionQp.ROW;
  }
}
