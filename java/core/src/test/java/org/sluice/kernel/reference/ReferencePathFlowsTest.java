package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.PathFlowsContract;

final class ReferencePathFlowsTest extends PathFlowsContract {
  ReferencePathFlowsTest() {
    super(Backend.JAVA);
  }
}
