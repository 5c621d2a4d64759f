package org.sluice.bindings;

import org.sluice.kernel.OrderingContract;

final class NativeOrderingTest extends OrderingContract {
  NativeOrderingTest() {
    super(Natives.BACKEND);
  }
}
