package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.kernel.DenseCholeskyContract;

final class NativeDenseCholeskyTest extends DenseCholeskyContract {
  NativeDenseCholeskyTest() {
    super(Backend.OPENBLAS);
  }
}
