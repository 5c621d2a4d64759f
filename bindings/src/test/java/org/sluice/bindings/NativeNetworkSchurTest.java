package org.sluice.bindings;

import org.sluice.kernel.NetworkSchurContract;

final class NativeNetworkSchurTest extends NetworkSchurContract {
  NativeNetworkSchurTest() {
    super(Natives.BACKEND);
  }
}
