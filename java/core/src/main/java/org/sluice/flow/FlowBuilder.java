package org.sluice.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link FlowProblem} from the user's own names.
 *
 * <pre>{@code
 * FlowBuilder network = FlowProblem.builder();
 * network.arc("mill", "port").cost(2).capacity(10);
 * network.arc("mill", "port").cost(5).forCommodity("rye").bounds(0, 3);
 * network.demand("wheat", "mill", "port", 8).demand("rye", "mill", "port", 4);
 * FlowProblem problem = network.build();
 * }</pre>
 *
 * <p>Nodes and commodities exist from their first mention, and are numbered in that order. A value
 * out of range is refused at once with an {@link IllegalArgumentException}. Not thread-safe.
 */
public final class FlowBuilder {
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Map<String, Integer> commodities = new LinkedHashMap<>();
  private final Map<String, Double> sharedCapacities = new LinkedHashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Consumer<IndexedFlowBuilder>> supplies = new ArrayList<>();

  FlowBuilder() {}

  /** Adds an arc that is open to every commodity, free and unlimited until told otherwise. */
  public Arc arc(String tail, String head) {
    var arc = new Arc(arcs.size(), number(nodes, tail), number(nodes, head));
    arcs.add(arc);
    return arc;
  }

  /**
   * Declares a capacity that several arcs can {@linkplain Arc#shares share}, such as the two
   * directions of an undirected link.
   */
  public FlowBuilder sharedCapacity(String name, double limit) {
    Require.notNegative("capacity", limit);
    if (sharedCapacities.putIfAbsent(requireNonNull(name), limit) != null) {
      throw new IllegalArgumentException("the shared capacity \"" + name + "\" exists already");
    }
    return this;
  }

  /** Adds to a commodity's supply at a node; a negative amount is taken out there. */
  public FlowBuilder supply(String commodity, String node, double amount) {
    Require.finite("supply", amount);
    int commodityNumber = number(commodities, commodity);
    int nodeNumber = number(nodes, node);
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

  /** Returns the problem so far, which later calls don't change. */
  public FlowProblem build() {
    IndexedFlowBuilder problem = FlowProblem.indexedBuilder(nodes.size(), commodities.size());
    Map<String, Integer> shared = new LinkedHashMap<>();
    sharedCapacities.forEach((name, limit) -> shared.put(name, problem.addJointCapacity(limit)));
    List<String> capacityNames = new ArrayList<>(shared.keySet());
    for (Arc arc : arcs) {
      int joint = shared.getOrDefault(arc.sharedCapacity, FlowProblem.NONE);
      if (arc.capacity < Double.POSITIVE_INFINITY) {
        joint = problem.addJointCapacity(arc.capacity);
        capacityNames.add(arc.name);
      }
      problem.addArc(arc.tail, arc.head, joint);
      arc.addVariables(problem);
    }
    supplies.forEach(supply -> supply.accept(problem));
    return problem
        .nodeNames(List.copyOf(nodes.keySet())::get)
        .commodityNames(List.copyOf(commodities.keySet())::get)
        .arcNames(arcs.stream().map(arc -> arc.name).toList()::get)
        .jointCapacityNames(capacityNames::get)
        .build();
  }

  private static int number(Map<String, Integer> numbers, String name) {
    return numbers.computeIfAbsent(requireNonNull(name, "name"), added -> numbers.size());
  }

  /** One arc. Its cost and bounds hold for each commodity that has none of its own here. */
  public final class Arc {
    private final int index;
    private final int tail;
    private final int head;
    private final ArcTerms common = new ArcTerms();
    private final Map<Integer, ArcTerms> own = new HashMap<>();
    private String name;
    private double capacity = Double.POSITIVE_INFINITY;
    private @Nullable String sharedCapacity;
    private boolean open = true;

    private Arc(int index, int tail, int head) {
      this.index = index;
      this.tail = tail;
      this.head = head;
      name = Names.FROM_ONE.apply(index);
    }

    /** Returns the arc's number in the problem and its solution. */
    public int index() {
      return index;
    }

    /** Names the arc. */
    public Arc name(String name) {
      this.name = requireNonNull(name, "name");
      return this;
    }

    /** Limits the weighted flow of all commodities together, in place of any shared capacity. */
    public Arc capacity(double limit) {
      capacity = Require.notNegative("capacity", limit);
      sharedCapacity = null;
      return this;
    }

    /** Counts the arc against a {@link #sharedCapacity}, in place of any capacity of its own. */
    public Arc shares(String sharedCapacity) {
      if (!sharedCapacities.containsKey(sharedCapacity)) {
        throw new IllegalArgumentException(
            "there is no shared capacity \"" + sharedCapacity + "\"; declare it first");
      }
      this.sharedCapacity = sharedCapacity;
      capacity = Double.POSITIVE_INFINITY;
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

    /** Sets {@link ArcTerms#bounds} for each commodity's own flow. */
    public Arc bounds(double lowerBound, double upperBound) {
      common.bounds(lowerBound, upperBound);
      return this;
    }

    /** Sets {@link ArcTerms#weight} for all commodities. */
    public Arc weight(double weight) {
      common.weight(weight);
      return this;
    }

    /** Returns one commodity's own terms on this arc, and so admits it. */
    public ArcTerms forCommodity(String commodity) {
      return own.computeIfAbsent(number(commodities, commodity), added -> new ArcTerms());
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
          own.getOrDefault(commodity, common).addTo(problem, commodity, index, common);
        }
      }
    }
  }
}
