package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.kernel.NetworkSchurContract;

final class NativeNetworkSchurTest extends NetworkSchurContract {
  NativeNetworkSchurTest() {
    super(Backend.OPENBLAS);
  }
}
