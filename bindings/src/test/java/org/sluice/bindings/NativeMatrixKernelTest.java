package org.sluice.bindings;

import org.sluice.kernel.MatrixKernelContract;

final class NativeMatrixKernelTest extends MatrixKernelContract {
  NativeMatrixKernelTest() {
    super(Natives.BACKEND);
  }
}
