package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.NetworkSchurContract;

final class ReferenceNetworkSchurTest extends NetworkSchurContract {
  ReferenceNetworkSchurTest() {
    super(Backend.JAVA);
  }
}
