package org.sluice.composite.engine;

import org.sluice.composite.Smooth;
import org.sluice.prox.Prox;

/** The parts of a composite problem. */
public final class Parts {
  public final Smooth smooth;
  public final Prox simple;

  /** The smooth function's. */
  public final double convexity;

  /** The user's variables over those that methods see, or empty if they are the same. */
  public final double[] scale;

  public Parts(Smooth smooth, Prox simple, double convexity, double[] scale) {
    this.smooth = smooth;
    this.simple = simple;
    this.convexity = convexity;
    this.scale = scale;
  }
}
