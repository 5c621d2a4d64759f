package org.sluice.bindings;

import org.sluice.kernel.ArcSweepsContract;

final class NativeArcSweepsTest extends ArcSweepsContract {
  NativeArcSweepsTest() {
    super(Natives.BACKEND);
  }
}
