package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.BatchCholeskyContract;

final class ReferenceBatchCholeskyTest extends BatchCholeskyContract {
  ReferenceBatchCholeskyTest() {
    super(Backend.JAVA);
  }
}
