package org.sluice.bindings;

import org.sluice.kernel.DenseCholeskyContract;

final class NativeDenseCholeskyTest extends DenseCholeskyContract {
  NativeDenseCholeskyTest() {
    super(Natives.BACKEND);
  }
}
