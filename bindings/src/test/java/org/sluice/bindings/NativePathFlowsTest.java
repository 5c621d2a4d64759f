package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.kernel.PathFlowsContract;

final class NativePathFlowsTest extends PathFlowsContract {
  NativePathFlowsTest() {
    super(Backend.OPENBLAS);
  }
}
