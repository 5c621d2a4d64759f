package org.sluice.linalg;

import org.sluice.Backend;

final class SparseCholeskyOnJavaTest extends SparseCholeskyUsage {
  SparseCholeskyOnJavaTest() {
    super(Backend.JAVA);
  }
}
