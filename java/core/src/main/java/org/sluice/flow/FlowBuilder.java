package org.sluice.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sluice.flow.model.NamedNetwork;
import org.sluice.flow.model.Require;

/**
 * Builds a {@link FlowProblem} from the user's own names.
 *
 * <pre>{@code
 * FlowBuilder network = FlowProblem.builder();
 * network.arc("mill", "port").cost(2).capacity(10);
 * network.arc("mill", "port").cost(5).forCommodity("rye").between(0, 3);
 * network.demand("wheat", "mill", "port", 8).demand("rye", "mill", "port", 4);
 * FlowProblem problem = network.build();
 * }</pre>
 *
 * <p>Nodes and commodities exist from their first mention, and are numbered in that order. A value
 * out of range is refused at once with an {@link IllegalArgumentException}. Not thread-safe.
 */
public final class FlowBuilder {
  private final NamedNetwork network = new NamedNetwork();
  private final Map<String, Integer> commodities = new LinkedHashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Consumer<IndexedFlowBuilder>> supplies = new ArrayList<>();

  private final Map<String, SideConstraint> sides = new LinkedHashMap<>();

  FlowBuilder() {}

  /** Adds an arc that is open to every commodity, free and unlimited until told otherwise. */
  public Arc arc(String tail, String head) {
    var arc = new Arc(network.addArc(tail, head));
    arcs.add(arc);
    return arc;
  }

  /**
   * Declares a capacity that several arcs can {@linkplain Arc#shares share}, such as the two
   * directions of an undirected link. The name must be new, and the limit at least 0.
   */
  public FlowBuilder jointCapacity(String name, double limit) {
    network.addSharedCapacity(name, limit);
    return this;
  }

  /** Adds to a commodity's supply at a node; a negative amount is taken out there. */
  public FlowBuilder supply(String commodity, String node, double amount) {
    Require.finite("supply", amount);
    int commodityNumber = NamedNetwork.number(commodities, commodity);
    int nodeNumber = network.node(node);
    supplies.add(problem -> problem.addSupply(commodityNumber, nodeNumber, amount));
    return this;
  }

  /**
   * Supplies an amount of a commodity at one node and takes it out at another. Units of one
   * commodity are alike: where it matters which origin serves which destination, use two.
   */
  public FlowBuilder demand(String commodity, String origin, String destination, double amount) {
    Require.notNegative("demand", amount);
    return supply(commodity, origin, amount).supply(commodity, destination, -amount);
  }

  /**
   * Adds a linear constraint on any flows, with a name of its own. Until told otherwise it has no
   * limits.
   */
  public SideConstraint sideConstraint(String name) {
    var side = new SideConstraint(sides.size());
    if (sides.putIfAbsent(requireNonNull(name, "name"), side) != null) {
      throw new IllegalArgumentException(
          "there is a side constraint named \"" + name + "\" already");
    }
    return side;
  }

  /** Returns the problem so far, which later calls don't change. */
  public FlowProblem build() {
    var problem = new IndexedFlowBuilder(network.draft(), commodities.size());
    arcs.forEach(arc -> arc.addVariables(problem));
    supplies.forEach(supply -> supply.accept(problem));
    sides.values().forEach(side -> side.addTo(problem));
    problem.sideNames(List.copyOf(sides.keySet())::get);
    return problem.commodityNames(List.copyOf(commodities.keySet())::get).build();
  }

  /** Limits on a sum of multiples of flows, such as a budget for emissions. */
  public final class SideConstraint {
    private final int index;
    private final List<Consumer<IndexedFlowBuilder>> terms = new ArrayList<>();
    private double lower = Double.NEGATIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;

    private SideConstraint(int index) {
      this.index = index;
    }

    /** Returns its number in the problem and its solution. */
    public int index() {
      return index;
    }

    /**
     * Adds a multiple of all commodities' flow on an arc, given by its {@link Arc#index}, to the
     * sum.
     */
    public SideConstraint add(int arc, double factor) {
      return add(IndexedFlowBuilder.ALL, arc, factor);
    }

    /**
     * Adds a multiple of one commodity's flow on an arc. The commodity must have been mentioned
     * before.
     */
    public SideConstraint add(String commodity, int arc, double factor) {
      Integer number = commodities.get(commodity);
      if (number == null) {
        throw new IllegalArgumentException("there is no commodity named \"" + commodity + "\" yet");
      }
      return add(number, arc, factor);
    }

    private SideConstraint add(int commodity, int arc, double factor) {
      Require.index("arc", arc, arcs.size());
      Require.finite("factor", factor);
      terms.add(problem -> problem.addSideTerm(index, commodity, arc, factor));
      return this;
    }

    /** Sets both limits, which may be infinite but must not cross. */
    public SideConstraint between(double least, double most) {
      Require.limits(least, most);
      lower = least;
      upper = most;
      return this;
    }

    /** Sets the upper limit. */
    public SideConstraint atMost(double limit) {
      return between(lower, limit);
    }

    /** Sets the lower limit. */
    public SideConstraint atLeast(double limit) {
      return between(limit, upper);
    }

    /** Makes it an equation. */
    public SideConstraint equalTo(double value) {
      return between(value, value);
    }

    private void addTo(IndexedFlowBuilder problem) {
      problem.addSideConstraint(lower, upper);
      terms.forEach(term -> term.accept(problem));
    }
  }

  /** One arc. Its cost and bounds hold for each commodity that has none of its own here. */
  public final class Arc {
    private final NamedNetwork.Link link;
    private final ArcTerms common = new ArcTerms();
    private final Map<Integer, ArcTerms> own = new HashMap<>();
    private boolean open = true;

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

    /** Limits the weighted flow of all commodities together, in place of any shared capacity. */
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

    /** Sets {@link ArcTerms#cost} for all commodities. */
    public Arc cost(double cost) {
      common.cost(cost);
      return this;
    }

    /** Sets {@link ArcTerms#quadraticCost} for each commodity's own flow. */
    public Arc quadraticCost(double quadraticCost) {
      common.quadraticCost(quadraticCost);
      return this;
    }

    /** Sets {@link ArcTerms#between} for each commodity's own flow. */
    public Arc between(double lower, double upper) {
      common.between(lower, upper);
      return this;
    }

    /** Sets {@link ArcTerms#weight} for all commodities. */
    public Arc weight(double weight) {
      common.weight(weight);
      return this;
    }

    /** Returns one commodity's own terms on this arc, and so admits it. */
    public ArcTerms forCommodity(String commodity) {
      return own.computeIfAbsent(
          NamedNetwork.number(commodities, commodity), added -> new ArcTerms());
    }

    /** Closes the arc to all commodities but these, and those named in {@link #forCommodity}. */
    public Arc onlyFor(String... commodities) {
      open = false;
      List.of(commodities).forEach(this::forCommodity);
      return this;
    }

    private void addVariables(IndexedFlowBuilder problem) {
      for (int commodity = 0; commodity < commodities.size(); commodity++) {
        if (open || own.containsKey(commodity)) {
          own.getOrDefault(commodity, common).addTo(problem, commodity, link.index, common);
        }
      }
    }
  }
}
