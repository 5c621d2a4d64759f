package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.kernel.ShortestPathsContract;

final class NativeShortestPathsTest extends ShortestPathsContract {
  NativeShortestPathsTest() {
    super(Backend.OPENBLAS);
  }
}
