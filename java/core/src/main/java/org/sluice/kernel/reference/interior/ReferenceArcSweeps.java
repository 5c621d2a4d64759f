package org.sluice.kernel.reference.interior;

import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.interior.ArcSweeps;
import org.sluice.kernel.interior.CostedArcs;

/** {@link ArcSweeps}, an arc at a time. */
public final class ReferenceArcSweeps implements ArcSweeps {
  private final CostedArcs arcs;
  private final NetworkBlocks network;

  public ReferenceArcSweeps(CostedArcs arcs) {
    this.arcs = arcs;
    network = arcs.network;
  }

  @Override
  public double evaluate(double[] x, double[] y, double[] rows, double[] reducedCost) {
    arcs.checkColumns(x, reducedCost);
    network.checkRows("y", y);
    network.checkRows("rows", rows);
    double objective = 0;
    for (int arc = 0; arc < network.arcs(); arc++) {
      double rise = quadratic(arc) * x[arc];
      reducedCost[arc] = arcs.cost[arc] + rise - worth(arc, y);
      objective += x[arc] * (arcs.cost[arc] + rise / 2);
      send(arc, x[arc], rows);
    }
    return objective;
  }

  @Override
  public void invert(double[] curvature, double[] scaling) {
    arcs.checkColumns(curvature, curvature);
    arcs.checkScaling(scaling);
    for (int arc = 0; arc < network.arcs(); arc++) {
      scaling[arc] = 1 / (curvature[arc] + quadratic(arc) + REGULARIZATION);
    }
  }

  @Override
  public void push(double[] scaling, double[] force, double[] dx, double[] rows) {
    arcs.checkScaling(scaling);
    arcs.checkColumns(force, dx);
    network.checkRows("rows", rows);
    for (int arc = 0; arc < network.arcs(); arc++) {
      dx[arc] = scaling[arc] * force[arc];
      send(arc, dx[arc], rows);
    }
  }

  @Override
  public void pull(double[] scaling, double[] dy, double[] dx, double[] rows) {
    arcs.checkScaling(scaling);
    arcs.checkColumns(dx, dx);
    network.checkRows("dy", dy);
    network.checkRows("rows", rows);
    for (int arc = 0; arc < network.arcs(); arc++) {
      double flow = scaling[arc] * worth(arc, dy);
      dx[arc] += flow;
      send(arc, flow, rows);
    }
  }

  private double quadratic(int arc) {
    return arcs.quadratic.length == 0 ? 0 : arcs.quadratic[arc];
  }

  /** Returns an arc's entry of {@code A' y}. */
  private double worth(int arc, double[] y) {
    int link = network.link[arc];
    double drop = y[network.tail[arc]] - y[network.head[arc]];
    return link < 0 ? drop : drop + network.weight[arc] * y[network.nodes() + link];
  }

  private void send(int arc, double flow, double[] rows) {
    rows[network.tail[arc]] -= flow;
    rows[network.head[arc]] += flow;
    if (network.link[arc] >= 0) {
      rows[network.nodes() + network.link[arc]] -= network.weight[arc] * flow;
    }
  }

  @Override
  public void close() {}
}
