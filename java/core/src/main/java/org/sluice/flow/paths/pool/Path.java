package org.sluice.flow.paths.pool;

import org.sluice.internal.Vectors;

/** A column of the master problem: a way to serve one commodity, or to leave it unserved. */
public final class Path {
  private static final int[] NO_ARCS = {};

  public final int[] arcs;

  /** The sum of the arcs' costs. */
  public final double cost;

  public final boolean served;
  public double flow;

  /** By how much it was longer than its commodity's shortest path, under the last prices. */
  public double excess;

  /** The rounds in a row in which it has had no use. */
  public int idle;

  private Path(int[] arcs, double cost, boolean served) {
    this.arcs = arcs;
    this.cost = cost;
    this.served = served;
  }

  public static Path along(int[] arcs, double[] arcCost) {
    return new Path(arcs, Vectors.sumAt(arcCost, arcs), true);
  }

  public static Path unserved() {
    return new Path(NO_ARCS, 0, false);
  }

  public void addFlowTo(double[] byArc) {
    for (int arc : arcs) {
      byArc[arc] += flow;
    }
  }
}
