package org.sluice.bindings;

import org.sluice.kernel.DirectionQpContract;

final class NativeDirectionQpTest extends DirectionQpContract {
  NativeDirectionQpTest() {
    super(Natives.BACKEND);
  }
}
