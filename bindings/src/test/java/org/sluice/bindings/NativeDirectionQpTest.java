package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.kernel.DirectionQpContract;

final class NativeDirectionQpTest extends DirectionQpContract {
  NativeDirectionQpTest() {
    super(Backend.OPENBLAS);
  }
}
