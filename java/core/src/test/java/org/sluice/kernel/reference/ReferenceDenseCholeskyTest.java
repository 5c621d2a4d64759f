package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.DenseCholeskyContract;

final class ReferenceDenseCholeskyTest extends DenseCholeskyContract {
  ReferenceDenseCholeskyTest() {
    super(Backend.JAVA);
  }
}
