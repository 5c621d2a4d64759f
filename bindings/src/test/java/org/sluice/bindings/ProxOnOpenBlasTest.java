package org.sluice.bindings;

import org.sluice.Backend;
import org.sluice.prox.ProxContract;

final class ProxOnOpenBlasTest extends ProxContract {
  ProxOnOpenBlasTest() {
    super(Backend.OPENBLAS);
  }
}
