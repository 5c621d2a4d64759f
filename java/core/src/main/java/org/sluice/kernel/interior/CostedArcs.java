package org.sluice.kernel.interior;

import org.sluice.internal.Vectors;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.Sizes;

/** What {@link ArcSweeps} work on. The arrays are taken over. */
public final class CostedArcs {
  public final NetworkBlocks network;

  /** By column. */
  public final double[] cost;

  /** By arc, or empty if the costs are linear. */
  public final double[] quadratic;

  public CostedArcs(NetworkBlocks network, double[] cost, double[] quadratic) {
    this.network = network;
    this.cost = cost;
    this.quadratic = quadratic;
    Sizes.requireBetween("the length of cost", cost.length, network.arcs(), Integer.MAX_VALUE);
    if (quadratic.length > 0) {
      Vectors.requireLength("quadratic", quadratic, network.arcs());
    }
  }

  /** Refuses an array that is not as long as the costs. */
  public void checkColumns(double[] first, double[] second) {
    Vectors.requireLength("an array by column", first, cost.length);
    Vectors.requireLength("an array by column", second, cost.length);
  }

  /** Refuses a scaling that is not as {@link org.sluice.kernel.NetworkSchur} takes it. */
  public void checkScaling(double[] scaling) {
    network.checkColumns("scaling", scaling);
  }
}
