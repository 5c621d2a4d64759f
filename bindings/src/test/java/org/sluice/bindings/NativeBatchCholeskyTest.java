package org.sluice.bindings;

import org.sluice.kernel.BatchCholeskyContract;

final class NativeBatchCholeskyTest extends BatchCholeskyContract {
  NativeBatchCholeskyTest() {
    super(Natives.BACKEND);
  }
}
