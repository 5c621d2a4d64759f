package org.sluice.flow.traffic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sluice.flow.model.NamedNetwork;
import org.sluice.flow.model.Names;
import org.sluice.flow.model.Require;

/**
 * Builds a {@link TrafficProblem} from the user's own names.
 *
 * <pre>{@code
 * UserClass trucks = UserClass.named("trucks").withCarEquivalents(2.5).withTollFactor(0.5);
 * TrafficBuilder network = TrafficProblem.builder();
 * network.arc("town", "port", LinkCost.bpr(10, 1800, 0.15, 4)).toll(3);
 * network.arc("town", "port", LinkCost.bpr(14, 900, 0.15, 4)).bar(trucks);
 * network.demand("town", "port", 2400);
 * network.demand(trucks, "town", "port", 200);
 * TrafficProblem problem = network.build();
 * }</pre>
 *
 * <p>Nodes exist from their first mention, and user classes from their first demand; both are
 * numbered in that order. A value out of range is refused at once with an {@link
 * IllegalArgumentException}. Not thread-safe.
 */
public final class TrafficBuilder {
  private final NamedNetwork network = new NamedNetwork();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final BitSet noThrough = new BitSet();

  TrafficBuilder() {}

  /** Adds an arc, which has no toll and no length until told otherwise. */
  public Arc arc(String tail, String head, LinkCost cost) {
    TrafficProblem.requireValid(cost);
    var arc = new Arc(network.addArc(tail, head), cost);
    arcs.add(arc);
    return arc;
  }

  /** Adds a demand of the {@linkplain UserClass#standard standard} class. */
  public Demand demand(String origin, String destination, double amount) {
    return demand(UserClass.standard(), origin, destination, amount);
  }

  /** Adds a demand, in vehicles of a class. */
  public Demand demand(UserClass userClass, String origin, String destination, double amount) {
    requireNonNull(userClass, "userClass");
    Require.amount("demand", amount);
    var demand =
        new Demand(
            demands.size(), userClass, network.node(origin), network.node(destination), amount);
    demands.add(demand);
    return demand;
  }

  /** Lets routes start or end at a node, but not pass through it. */
  public TrafficBuilder noThrough(String node) {
    noThrough.set(network.node(node));
    return this;
  }

  /**
   * Returns the problem so far, which later calls don't change.
   *
   * @throws IllegalArgumentException if two classes have the same name
   */
  public TrafficProblem build() {
    var problem = new IndexedTrafficBuilder(network.draft());
    noThrough.stream().forEach(problem::noThrough);
    for (Demand demand : demands) {
      int userClass = problem.addUserClass(demand.userClass);
      problem.addCommodity(userClass, demand.origin, demand.destination, demand.amount);
    }
    for (Arc arc : arcs) {
      problem.describeArc(arc.cost, arc.toll, arc.length);
      arc.barred.forEach(userClass -> problem.bar(problem.addUserClass(userClass), arc.index()));
    }
    return problem
        .commodityNames(demands.stream().map(demand -> demand.name).toList()::get)
        .build();
  }

  /** One arc. */
  public static final class Arc {
    private final NamedNetwork.Link link;
    private final LinkCost cost;
    private final List<UserClass> barred = new ArrayList<>();
    private double toll;
    private double length;

    private Arc(NamedNetwork.Link link, LinkCost cost) {
      this.link = link;
      this.cost = cost;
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

    /**
     * Sets the toll, which must not be negative. Only a class with a {@linkplain
     * UserClass#withTollFactor toll factor} minds it.
     */
    public Arc toll(double toll) {
      this.toll = Require.amount("toll", toll);
      return this;
    }

    /**
     * Sets the length, which must not be negative. Only a class with a {@linkplain
     * UserClass#withDistanceFactor distance factor} minds it.
     */
    public Arc length(double length) {
      this.length = Require.amount("length", length);
      return this;
    }

    /** Keeps a user class off the arc. */
    public Arc bar(UserClass userClass) {
      barred.add(requireNonNull(userClass, "userClass"));
      return this;
    }
  }

  /** One commodity. */
  public static final class Demand {
    private final int index;
    private final UserClass userClass;
    private final int origin;
    private final int destination;
    private final double amount;
    private String name;

    private Demand(int index, UserClass userClass, int origin, int destination, double amount) {
      this.index = index;
      this.userClass = userClass;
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
  }
}
