package org.sluice.prox;

import org.sluice.Backend;

final class ProxOnJavaTest extends ProxContract {
  ProxOnJavaTest() {
    super(Backend.JAVA);
  }
}
