package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.OrderingContract;

final class ReferenceOrderingTest extends OrderingContract {
  ReferenceOrderingTest() {
    super(Backend.JAVA);
  }
}
