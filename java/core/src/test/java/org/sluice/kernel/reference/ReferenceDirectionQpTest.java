package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.DirectionQpContract;

final class ReferenceDirectionQpTest extends DirectionQpContract {
  ReferenceDirectionQpTest() {
    super(Backend.JAVA);
  }
}
