package org.sluice.bindings;

import org.sluice.linalg.SparseCholeskyUsage;

final class NativeLinalgTest extends SparseCholeskyUsage {
  NativeLinalgTest() {
    super(Natives.BACKEND);
  }
}
