package org.sluice.io.result;

import java.io.IOException;
import org.sluice.flow.Network;
import org.sluice.io.table.Rows;

/** The tables that every answer on a network has. */
public abstract class NetworkTabulation extends Tabulation {
  private final Network network;
  private final double[] prices;

  protected NetworkTabulation(Network network, double[] prices) {
    this.network = network;
    this.prices = prices;
  }

  /** Emits {@link Table#ARCS}, given the total flow on each. */
  protected final void arcs(double[] totals, Rows rows) throws IOException {
    for (int arc = 0; arc < totals.length; arc++) {
      rows.name(network.arcName(arc))
          .name(network.nodeName(network.tail(arc)))
          .name(network.nodeName(network.head(arc)))
          .number(totals[arc]);
      int joint = network.jointCapacityOf(arc);
      if (joint == Network.NONE) {
        ownLimit(arc, rows);
      } else {
        rows.number(network.capacity(joint)).number(prices[joint]);
      }
      rows.endRow();
    }
  }

  /** Emits the capacity and price of an arc that has no joint capacity. */
  protected void ownLimit(int arc, Rows rows) throws IOException {
    rows.number(Double.POSITIVE_INFINITY).number(0);
  }

  /** Emits {@link Table#CAPACITIES}, given the load of each. */
  protected final void capacities(double[] loads, Rows rows) throws IOException {
    for (int joint = 0; joint < loads.length; joint++) {
      rows.name(network.jointCapacityName(joint)).number(loads[joint]);
      rows.number(network.capacity(joint)).number(prices[joint]).endRow();
    }
  }
}
