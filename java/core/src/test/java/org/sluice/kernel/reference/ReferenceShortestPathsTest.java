package org.sluice.kernel.reference;

import org.sluice.Backend;
import org.sluice.kernel.ShortestPathsContract;

final class ReferenceShortestPathsTest extends ShortestPathsContract {
  ReferenceShortestPathsTest() {
    super(Backend.JAVA);
  }
}
