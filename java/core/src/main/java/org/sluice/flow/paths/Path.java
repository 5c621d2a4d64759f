package org.sluice.flow.paths;

/** A column of the master problem: a way to serve one commodity, or to leave it unserved. */
final class Path {
  private static final int[] NO_ARCS = {};

  final int[] arcs;

  /** The sum of the arcs' costs. */
  final double cost;

  final boolean served;
  double flow;

  /** By how much it was longer than its commodity's shortest path, under the last prices. */
  double excess;

  /** The rounds in a row in which it has had no use. */
  int idle;

  private Path(int[] arcs, double cost, boolean served) {
    this.arcs = arcs;
    this.cost = cost;
    this.served = served;
  }

  static Path along(int[] arcs, double[] arcCost) {
    return new Path(arcs, sum(arcs, arcCost), true);
  }

  static Path unserved() {
    return new Path(NO_ARCS, 0, false);
  }

  static double sum(int[] arcs, double[] byArc) {
    double sum = 0;
    for (int arc : arcs) {
      sum += byArc[arc];
    }
    return sum;
  }

  void addFlowTo(double[] byArc) {
    for (int arc : arcs) {
      byArc[arc] += flow;
    }
  }
}
