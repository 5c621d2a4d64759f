package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.BoundsContract;

final class ReferenceBoundsTest extends BoundsContract {
  ReferenceBoundsTest() {
    super(Backend.JAVA);
  }
}
