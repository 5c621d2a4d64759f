package org.sluice.io.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sluice.flow.Network;
import org.sluice.io.table.Rows;

/** The tables that every answer on a network has. */
public abstract class NetworkTabulation extends Tabulation {
  /** What an {@link ArcLoad#saving} is a saving of. */
  public enum Saving {
    COST,
    UTILIZATION,
    /** Of all travellers' time, at a system optimum. */
    TIME,
    /** The same at an equilibrium, where it holds only until they change their routes. */
    TIME_AT_THESE_FLOWS
  }

  private final Network network;
  private final double[] prices;

  protected NetworkTabulation(Network network, double[] prices) {
    this.network = network;
    this.prices = prices;
  }

  public final Network network() {
    return network;
  }

  public Saving saving() {
    return Saving.COST;
  }

  /** By arc. */
  protected abstract double[] totalFlows();

  /** By joint capacity. */
  protected abstract double[] jointLoads();

  /** How an arc that has no joint capacity stands. */
  protected ArcLoad underOwnLimit(int arc, double flow) {
    return new ArcLoad(flow, flow, Double.POSITIVE_INFINITY, 0, 0);
  }

  /** What a unit of joint capacity saves for each unit of its price. */
  protected double savingPerPrice(double[] jointLoads) {
    return 1;
  }

  /** By arc. */
  public final List<ArcLoad> arcLoads() {
    double[] flows = totalFlows();
    double[] loads = jointLoads();
    double share = savingPerPrice(loads);
    List<ArcLoad> arcs = new ArrayList<>(flows.length);
    for (int arc = 0; arc < flows.length; arc++) {
      int joint = network.jointCapacityOf(arc);
      arcs.add(
          joint == Network.NONE
              ? underOwnLimit(arc, flows[arc])
              : new ArcLoad(
                  flows[arc],
                  loads[joint],
                  network.capacity(joint),
                  prices[joint],
                  share * prices[joint]));
    }
    return arcs;
  }

  /** Emits {@link Table#ARCS}. */
  protected final void arcs(Rows rows) throws IOException {
    List<ArcLoad> loads = arcLoads();
    for (int arc = 0; arc < loads.size(); arc++) {
      ArcLoad load = loads.get(arc);
      rows.name(network.arcName(arc))
          .name(network.nodeName(network.tail(arc)))
          .name(network.nodeName(network.head(arc)));
      rows.number(load.flow()).number(load.capacity()).number(load.price()).endRow();
    }
  }

  /** Emits {@link Table#CAPACITIES}. */
  protected final void capacities(Rows rows) throws IOException {
    double[] loads = jointLoads();
    for (int joint = 0; joint < loads.length; joint++) {
      rows.name(network.jointCapacityName(joint)).number(loads[joint]);
      rows.number(network.capacity(joint)).number(prices[joint]).endRow();
    }
  }
}
