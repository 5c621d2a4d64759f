package org.sluice.composite.engine;

import org.sluice.composite.Smooth;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.storage.Storage;

/** Takes a function's matrix to a solve's backend. The session frees it. */
public final class Products {
  /** A product with fewer entries takes less time than a native call's copies. */
  private static final int FEW = 2000;

  private Products() {}

  /** Returns the same function, computed there. */
  public static Smooth on(Session session, Smooth function) {
    if (function instanceof Composed composed) {
      return new Composed(on(session, composed.operator()), composed.outer());
    }
    return function instanceof Quadratic quadratic
        ? quadratic.by(on(session, quadratic.matrix))
        : function;
  }

  private static LinearOperator on(Session session, LinearOperator operator) {
    return Storage.find(operator)
        .filter(matrix -> matrix.value.length >= FEW)
        .map(matrix -> of(session.kernels().matrix(matrix), matrix))
        .orElse(operator);
  }

  public static LinearOperator of(MatrixKernel kernel, StoredMatrix matrix) {
    return LinearOperator.of(matrix.rows, matrix.columns, kernel::times, kernel::transposeTimes);
  }
}
