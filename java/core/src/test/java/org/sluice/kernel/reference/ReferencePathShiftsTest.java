package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.PathShiftsContract;

final class ReferencePathShiftsTest extends PathShiftsContract {
  ReferencePathShiftsTest() {
    super(Backend.JAVA);
  }
}
