package org.sluice.bindings;

import org.sluice.kernel.PathShiftsContract;

final class NativePathShiftsTest extends PathShiftsContract {
  NativePathShiftsTest() {
    super(Natives.BACKEND);
  }
}
