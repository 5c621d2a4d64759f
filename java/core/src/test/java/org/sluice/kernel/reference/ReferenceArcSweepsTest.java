package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.ArcSweepsContract;

final class ReferenceArcSweepsTest extends ArcSweepsContract {
  ReferenceArcSweepsTest() {
    super(Backend.JAVA);
  }
}
