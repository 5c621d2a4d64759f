package org.sluice.bindings;

import org.sluice.kernel.PathSchurContract;

final class NativePathSchurTest extends PathSchurContract {
  NativePathSchurTest() {
    super(Natives.BACKEND);
  }
}
