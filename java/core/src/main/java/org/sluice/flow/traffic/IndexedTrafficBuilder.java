package org.sluice.flow.traffic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.sluice.flow.Network;
import org.sluice.flow.model.Pairs;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.Topology;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/**
 * Builds a {@link TrafficProblem} by number, with no object per commodity. A value out of range is
 * refused at once with an {@link IllegalArgumentException} that names it. Not thread-safe.
 */
public final class IndexedTrafficBuilder {
  private final Topology.Draft network;
  private final Pairs.Draft pairs;
  private final List<LinkCost> cost = new ArrayList<>();
  private final DoubleList toll = new DoubleList();
  private final DoubleList length = new DoubleList();
  private final List<UserClass> classes = new ArrayList<>();
  private final List<BitSet> barred = new ArrayList<>();
  private final IntList classOfCommodity = new IntList();

  IndexedTrafficBuilder(Topology.Draft network) {
    this.network = network;
    pairs = new Pairs.Draft(network.nodes);
  }

  /**
   * Adds an arc, and returns its number. Its toll and length are at least 0. Parallel arcs and
   * loops are allowed.
   */
  public int addArc(int tail, int head, LinkCost cost, double toll, double length) {
    TrafficProblem.requireValid(cost);
    Require.amount("toll", toll);
    Require.amount("length", length);
    int arc = network.addArc(tail, head, Network.NONE);
    describeArc(cost, toll, length);
    return arc;
  }

  /** Describes the next arc that the network has already. */
  void describeArc(LinkCost cost, double toll, double length) {
    this.cost.add(cost);
    this.toll.add(toll);
    this.length.add(length);
  }

  /** Returns the number of a user class, and adds it if it is new. */
  public int addUserClass(UserClass userClass) {
    if (!classes.contains(requireNonNull(userClass, "userClass"))) {
      classes.add(userClass);
      barred.add(new BitSet());
    }
    return classes.indexOf(userClass);
  }

  /** Adds a demand, in vehicles of a class that was added earlier, and returns its number. */
  public int addCommodity(int userClass, int origin, int destination, double demand) {
    Require.index("userClass", userClass, classes.size());
    int commodity = pairs.add(origin, destination, demand);
    classOfCommodity.add(userClass);
    return commodity;
  }

  /** Keeps a user class off an arc. Both were added earlier. */
  public IndexedTrafficBuilder bar(int userClass, int arc) {
    Require.index("userClass", userClass, classes.size());
    Require.index("arc", arc, network.arcs());
    barred.get(userClass).set(arc);
    return this;
  }

  /** Lets routes start or end at a node, but not pass through it. */
  public IndexedTrafficBuilder noThrough(int node) {
    pairs.noThrough(node);
    return this;
  }

  /** Names the nodes. The problem keeps the function, which must always give the same answers. */
  public IndexedTrafficBuilder nodeNames(IntFunction<String> names) {
    network.nodeNames = requireNonNull(names);
    return this;
  }

  /** Names the arcs, as {@link #nodeNames} does the nodes. */
  public IndexedTrafficBuilder arcNames(IntFunction<String> names) {
    network.arcNames = requireNonNull(names);
    return this;
  }

  /** Names the commodities, as {@link #nodeNames} does the nodes. */
  public IndexedTrafficBuilder commodityNames(IntFunction<String> names) {
    network.commodityNames = requireNonNull(names);
    return this;
  }

  /**
   * Returns the problem so far, which later calls don't change. If no user class was added, it has
   * the {@linkplain UserClass#standard standard} one.
   *
   * @throws IllegalArgumentException if two classes have the same name
   */
  public TrafficProblem build() {
    List<UserClass> all = classes.isEmpty() ? List.of(UserClass.standard()) : List.copyOf(classes);
    List<BitSet> bars =
        classes.isEmpty()
            ? List.of(new BitSet())
            : barred.stream().map(arcs -> (BitSet) arcs.clone()).toList();
    return new TrafficProblem(
        new Topology(network, pairs.size()),
        new Pairs(pairs),
        new TrafficProblem.Links(cost.toArray(new LinkCost[0]), toll.toArray(), length.toArray()),
        new TrafficProblem.Classes(all, bars, classOfCommodity.toArray()),
        TrafficProblem.Objective.USER_EQUILIBRIUM);
  }
}
