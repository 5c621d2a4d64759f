package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.MatrixKernelContract;

final class ReferenceMatrixKernelTest extends MatrixKernelContract {
  ReferenceMatrixKernelTest() {
    super(Backend.JAVA);
  }
}
