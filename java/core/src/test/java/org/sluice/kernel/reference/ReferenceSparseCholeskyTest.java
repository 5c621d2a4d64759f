package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.SparseCholeskyContract;

final class ReferenceSparseCholeskyTest extends SparseCholeskyContract {
  ReferenceSparseCholeskyTest() {
    super(Backend.JAVA);
  }
}
