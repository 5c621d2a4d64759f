package org.sluice.flow.paths.pool;

/** Prices, and the Lagrangian bound that they give. */
public final class Bound {
  public final double value;
  public final double[] prices;

  public Bound(double value, double[] prices) {
    this.value = value;
    this.prices = prices;
  }
}
