package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.PathSchurContract;

final class ReferencePathSchurTest extends PathSchurContract {
  ReferencePathSchurTest() {
    super(Backend.JAVA);
  }
}
