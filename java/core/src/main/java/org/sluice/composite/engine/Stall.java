package org.sluice.composite.engine;

/** No step is short enough, as under a wrong gradient. It ends a run as stalled. */
public final class Stall extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Stall() {
    super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }
}
