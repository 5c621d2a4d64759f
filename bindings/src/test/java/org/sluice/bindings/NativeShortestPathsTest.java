package org.sluice.bindings;

import org.sluice.kernel.ShortestPathsContract;

final class NativeShortestPathsTest extends ShortestPathsContract {
  NativeShortestPathsTest() {
    super(Natives.BACKEND);
  }
}
