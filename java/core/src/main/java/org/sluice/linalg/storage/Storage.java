package org.sluice.linalg.storage;

import java.util.Optional;
import org.sluice.internal.Loan;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.DenseMatrix;
import org.sluice.linalg.LinearOperator;
import org.sluice.linalg.SparseMatrix;

/** Gives a matrix's own arrays, without a copy. They must not be changed. */
public final class Storage {
  public static final Loan<SparseMatrix, StoredMatrix> SPARSE = new Loan<>(SparseMatrix.class);
  public static final Loan<DenseMatrix, StoredMatrix> DENSE = new Loan<>(DenseMatrix.class);

  private Storage() {}

  public static StoredMatrix of(SparseMatrix matrix) {
    return SPARSE.apply(matrix);
  }

  /** Returns nothing for an operator that is no stored matrix. */
  public static Optional<StoredMatrix> find(LinearOperator operator) {
    if (operator instanceof DenseMatrix dense) {
      return Optional.of(DENSE.apply(dense));
    }
    return operator instanceof SparseMatrix sparse ? Optional.of(of(sparse)) : Optional.empty();
  }
}
