package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.linalg.SparseCholeskyUsage;

final class SparseCholeskyOnOpenBlasTest extends SparseCholeskyUsage {
  SparseCholeskyOnOpenBlasTest() {
    super(Backend.OPENBLAS);
  }
}
