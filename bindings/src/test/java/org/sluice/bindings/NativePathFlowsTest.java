package org.sluice.bindings;

import org.sluice.kernel.PathFlowsContract;

final class NativePathFlowsTest extends PathFlowsContract {
  NativePathFlowsTest() {
    super(Natives.BACKEND);
  }
}
