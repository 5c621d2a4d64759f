package org.sluice.bindings;

import org.sluice.prox.ProxContract;

final class NativeProxTest extends ProxContract {
  NativeProxTest() {
    super(Natives.BACKEND);
  }
}
