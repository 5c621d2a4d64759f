package org.sluice.bindings;

import org.sluice.kernel.BoundsContract;

final class NativeBoundsTest extends BoundsContract {
  NativeBoundsTest() {
    super(Natives.BACKEND);
  }
}
