package org.sluice.flow.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sluice.flow.model.NamedNetwork;
import org.sluice.flow.model.Names;
import org.sluice.flow.model.Require;

/**
 * Builds a {@link RoutingProblem} from the user's own names.
 *
 * <pre>{@code
 * RoutingBuilder network = RoutingProblem.builder();
 * network.arc("mill", "port").cost(2).capacity(10);
 * network.arc("mill", "port").cost(5);
 * network.demand("mill", "port", 12).name("wheat").unservedPrice(4);
 * RoutingProblem problem = network.build();
 * }</pre>
 *
 * <p>Nodes exist from their first mention, and are numbered in that order. A value out of range is
 * refused at once with an {@link IllegalArgumentException}. Not thread-safe.
 */
public final class RoutingBuilder {
  private final NamedNetwork network = new NamedNetwork();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final BitSet noThrough = new BitSet();

  RoutingBuilder() {}

  /** Adds an arc, which is free and unlimited until told otherwise. */
  public Arc arc(String tail, String head) {
    var arc = new Arc(network.addArc(tail, head));
    arcs.add(arc);
    return arc;
  }

  /**
   * Declares a capacity that several arcs can {@linkplain Arc#shares share}, such as the two
   * directions of an undirected link. The name must be new, and the limit at least 0.
   */
  public RoutingBuilder jointCapacity(String name, double limit) {
    network.addSharedCapacity(name, limit);
    return this;
  }

  /** Adds a commodity: an amount to be sent from one node to another. */
  public Demand demand(String origin, String destination, double amount) {
    Require.amount("demand", amount);
    var demand =
        new Demand(demands.size(), network.node(origin), network.node(destination), amount);
    demands.add(demand);
    return demand;
  }

  /** Lets routes start or end at a node, but not pass through it. */
  public RoutingBuilder noThrough(String node) {
    noThrough.set(network.node(node));
    return this;
  }

  /** Returns the problem so far, which later calls don't change. */
  public RoutingProblem build() {
    var problem = new IndexedRoutingBuilder(network.draft());
    arcs.forEach(arc -> problem.cost.add(arc.cost));
    noThrough.stream().forEach(problem::noThrough);
    for (Demand demand : demands) {
      problem.addCommodity(demand.origin, demand.destination, demand.amount, demand.unservedPrice);
    }
    return problem
        .commodityNames(demands.stream().map(demand -> demand.name).toList()::get)
        .build();
  }

  /** One arc. */
  public static final class Arc {
    private final NamedNetwork.Link link;
    private double cost;

    private Arc(NamedNetwork.Link link) {
      this.link = link;
    }

    /** Returns the arc's number in the problem and its solution. */
    public int index() {
      return link.index;
    }

    /** Names the arc, which otherwise goes by its number from 1. */
    public Arc name(String name) {
      link.name(name);
      return this;
    }

    /** Sets the cost per unit, which must not be negative. */
    public Arc cost(double cost) {
      this.cost = Require.amount("cost", cost);
      return this;
    }

    /** Limits the flow of all commodities together, in place of any shared capacity. */
    public Arc capacity(double limit) {
      link.capacity(limit);
      return this;
    }

    /**
     * Counts the arc against a {@link #jointCapacity} that was declared earlier, in place of any
     * capacity of its own.
     */
    public Arc shares(String jointCapacity) {
      link.shares(jointCapacity);
      return this;
    }
  }

  /** One commodity. */
  public static final class Demand {
    private final int index;
    private final int origin;
    private final int destination;
    private final double amount;
    private double unservedPrice = Double.POSITIVE_INFINITY;
    private String name;

    private Demand(int index, int origin, int destination, double amount) {
      this.index = index;
      this.origin = origin;
      this.destination = destination;
      this.amount = amount;
      name = Names.FROM_ONE.apply(index);
    }

    /** Returns the commodity's number in the problem and its solution. */
    public int index() {
      return index;
    }

    /** Names the commodity, which otherwise goes by its number from 1. */
    public Demand name(String name) {
      this.name = requireNonNull(name, "name");
      return this;
    }

    /**
     * Lets any part of the demand go unserved, at this price per unit, which is at least 0. By
     * default all must be served.
     */
    public Demand unservedPrice(double price) {
      unservedPrice = Require.notNegative("unservedPrice", price);
      return this;
    }
  }
}
