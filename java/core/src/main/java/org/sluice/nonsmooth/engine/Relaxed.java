package org.sluice.nonsmooth.engine;

import org.sluice.Status;
import org.sluice.internal.Measures;
import org.sluice.internal.SparseVector;

/** What a {@link Relaxation} came to. */
public final class Relaxed {
  public final Status status;
  public final double[] prices;
  public final SparseVector point;
  public final Measures measures;

  Relaxed(Status status, double[] prices, SparseVector point, Measures measures) {
    this.status = status;
    this.prices = prices;
    this.point = point;
    this.measures = measures;
  }
}
