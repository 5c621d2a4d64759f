package org.sluice.flow;

import org.sluice.flow.model.Topology;

/**
 * The nodes, arcs, joint capacities and commodities of a problem, with their names.
 *
 * <p>An arc counts against at most one <i>joint capacity</i>, which several arcs may share. All
 * numbers start at 0; whatever was given no name is called by its number from 1. Immutable.
 *
 * <p>Only Sluice extends this class, which may gain methods.
 */
public abstract class Network {
  /** Stands for the number of something that does not exist, such as an arc's joint capacity. */
  public static final int NONE = -1;

  private final Topology topology;

  /**
   * For Sluice's own problems: the argument's type is not exported.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does hide a constructor.
  protected Network(Topology topology) {
    this.topology = topology;
  }

  /** Returns the number of nodes. */
  public final int nodes() {
    return topology.nodeNames.size();
  }

  /** Returns the number of arcs. */
  public final int arcs() {
    return topology.tail.length;
  }

  /** Returns the number of commodities. */
  public final int commodities() {
    return topology.commodityNames.size();
  }

  /** Returns the number of joint capacities. */
  public final int jointCapacities() {
    return topology.capacity.length;
  }

  /** Returns the node that an arc leaves. */
  public final int tail(int arc) {
    return topology.tail[arc];
  }

  /** Returns the node that an arc enters. */
  public final int head(int arc) {
    return topology.head[arc];
  }

  /** Returns the joint capacity that an arc counts against, or {@link #NONE}. */
  public final int jointCapacityOf(int arc) {
    return topology.jointCapacity[arc];
  }

  /** Returns the limit of a joint capacity, which may be infinite. */
  public final double capacity(int jointCapacity) {
    return topology.capacity[jointCapacity];
  }

  /** Returns the name of a node. */
  public final String nodeName(int node) {
    return topology.nodeNames.get(node);
  }

  /** Returns the name of an arc. */
  public final String arcName(int arc) {
    return topology.arcNames.get(arc);
  }

  /** Returns the name of a commodity. */
  public final String commodityName(int commodity) {
    return topology.commodityNames.get(commodity);
  }

  /** Returns the name of a joint capacity. */
  public final String jointCapacityName(int jointCapacity) {
    return topology.jointCapacityNames.get(jointCapacity);
  }

  /** Returns the first node of this name, or throws {@link IllegalArgumentException}. */
  public final int node(String name) {
    return topology.nodeNames.find(name);
  }

  /** Returns the first arc of this name, or throws {@link IllegalArgumentException}. */
  public final int arc(String name) {
    return topology.arcNames.find(name);
  }

  /** Returns the first commodity of this name, or throws {@link IllegalArgumentException}. */
  public final int commodity(String name) {
    return topology.commodityNames.find(name);
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName()
        + "[commodities="
        + commodities()
        + ", nodes="
        + nodes()
        + ", arcs="
        + arcs()
        + "]";
  }
}
