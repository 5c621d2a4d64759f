package org.sluice.bindings;

import org.sluice.kernel.SparseCholeskyContract;

final class NativeSparseCholeskyTest extends SparseCholeskyContract {
  NativeSparseCholeskyTest() {
    super(Natives.BACKEND);
  }
}
