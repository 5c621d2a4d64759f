package org.sluice.flow.traffic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sluice.flow.PairNetwork;
import org.sluice.flow.assignment.check.Proofs;
import org.sluice.flow.model.Pairs;
import org.sluice.flow.model.Require;
import org.sluice.flow.model.Topology;

/**
 * Demands between pairs of nodes, in a network whose arcs take longer the more they carry. Each
 * commodity is the demand of one {@link UserClass} for one pair, in vehicles; an arc's flow is in
 * car equivalents. There are no joint capacities. Immutable: each {@code with} makes a copy.
 */
public final class TrafficProblem extends PairNetwork {
  /**
   * What is minimized. Both add each class's {@linkplain #fixedCost fixed costs}, times its flows
   * in car equivalents.
   */
  public enum Objective {
    /**
     * Beckmann's sum of the integrals of the arcs' times. At its minimum, no traveller has a
     * cheaper route (Wardrop's first principle).
     */
    USER_EQUILIBRIUM,
    /** The sum of flow times time (Wardrop's second principle). */
    SYSTEM_OPTIMUM
  }

  /** The arcs, by number. */
  @SuppressWarnings("ArrayRecordComponent") // Private to the problem, and never compared.
  record Links(LinkCost[] cost, double[] toll, double[] length) {}

  /** The classes, with the arcs barred to each, and the class of each commodity. */
  @SuppressWarnings("ArrayRecordComponent") // Likewise.
  record Classes(List<UserClass> all, List<BitSet> barred, int[] ofCommodity) {
    Classes {
      if (all.stream().map(UserClass::name).distinct().count() < all.size()) {
        throw new IllegalArgumentException(
            "each user class needs a name of its own, but they are "
                + all.stream().map(UserClass::name).toList());
      }
    }
  }

  private final Topology topology;
  private final Pairs pairs;
  private final Links links;
  private final Classes classes;
  private final Objective objective;

  TrafficProblem(
      Topology topology, Pairs pairs, Links links, Classes classes, Objective objective) {
    super(topology, pairs);
    this.topology = topology;
    this.pairs = pairs;
    this.links = links;
    this.classes = classes;
    this.objective = objective;
  }

  /** Starts a problem whose nodes go by name. */
  public static TrafficBuilder builder() {
    return new TrafficBuilder();
  }

  /** Starts a problem whose nodes go by number, which suits large generated ones. */
  public static IndexedTrafficBuilder indexedBuilder(int nodes) {
    return new IndexedTrafficBuilder(new Topology.Draft(nodes));
  }

  /** Returns what is minimized; a builder's problem has {@link Objective#USER_EQUILIBRIUM}. */
  public Objective objective() {
    return objective;
  }

  /** Returns an arc's time as a function of its flow. */
  public LinkCost linkCost(int arc) {
    return links.cost[arc];
  }

  /** Returns an arc's toll. */
  public double toll(int arc) {
    return links.toll[arc];
  }

  /** Returns an arc's length. */
  public double length(int arc) {
    return links.length[arc];
  }

  /** Returns the user classes by number; there is at least one. */
  public List<UserClass> userClasses() {
    return classes.all;
  }

  /** Returns the number of a commodity's user class. */
  public int userClassOf(int commodity) {
    return classes.ofCommodity[commodity];
  }

  /** Tells whether a user class may take an arc. */
  public boolean allows(int userClass, int arc) {
    return !classes.barred.get(userClass).get(Objects.checkIndex(arc, arcs()));
  }

  /** Returns what an arc's toll and length cost a user class; infinity if it may not take it. */
  public double fixedCost(int userClass, int arc) {
    UserClass payer = classes.all.get(userClass);
    return allows(userClass, arc)
        ? payer.tollFactor() * toll(arc) + payer.distanceFactor() * length(arc)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the commodities that have demand but no route, in order. They make the problem
   * infeasible. The work is a search of the network from each origin.
   */
  public List<Integer> unconnected() {
    return Proofs.quick(this, Proofs::unconnected);
  }

  /** Sets the demand of each {@link #unconnected} commodity to 0. */
  public TrafficProblem withoutUnconnectedDemand() {
    var dropped = new BitSet();
    unconnected().forEach(dropped::set);
    return withDemands(k -> dropped.get(k) ? 0 : demand(k));
  }

  /** Sets what is minimized. */
  public TrafficProblem withObjective(Objective objective) {
    return new TrafficProblem(
        topology, pairs, links, classes, requireNonNull(objective, "objective"));
  }

  /** Sets the demand of each commodity, as in {@code withDemands(k -> 1.1 * old.demand(k))}. */
  public TrafficProblem withDemands(IntToDoubleFunction ofCommodity) {
    return new TrafficProblem(topology, new Pairs(pairs, ofCommodity), links, classes, objective);
  }

  /** Sets the link cost of each arc. */
  public TrafficProblem withLinkCosts(IntFunction<LinkCost> ofArc) {
    var cost = new LinkCost[arcs()];
    Arrays.setAll(cost, arc -> requireValid(ofArc.apply(arc)));
    return with(new Links(cost, links.toll, links.length));
  }

  /**
   * Sets the toll of each arc, which is finite and at least 0. Only a class with a {@linkplain
   * UserClass#withTollFactor toll factor} minds it.
   */
  public TrafficProblem withTolls(IntToDoubleFunction ofArc) {
    double[] toll = new double[arcs()];
    Arrays.setAll(toll, arc -> Require.amount("toll", ofArc.applyAsDouble(arc)));
    return with(new Links(links.cost, toll, links.length));
  }

  /**
   * Replaces each user class, by its number. The new one takes over its demands and its barred
   * arcs. Their names must differ from each other.
   */
  public TrafficProblem withUserClasses(IntFunction<UserClass> ofNumber) {
    var all = List.copyOf(IntStream.range(0, classes.all.size()).mapToObj(ofNumber).toList());
    return with(new Classes(all, classes.barred, classes.ofCommodity));
  }

  /** Bars an arc to every user class. */
  public TrafficProblem withArcClosed(int arc) {
    Require.index("arc", arc, arcs());
    List<BitSet> barred = new ArrayList<>();
    classes.barred.forEach(arcs -> barred.add((BitSet) arcs.clone()));
    barred.forEach(arcs -> arcs.set(arc));
    return with(new Classes(classes.all, barred, classes.ofCommodity));
  }

  static LinkCost requireValid(LinkCost cost) {
    Require.positive("a link cost's limit", requireNonNull(cost, "cost").limit());
    return cost;
  }

  private TrafficProblem with(Links changed) {
    return new TrafficProblem(topology, pairs, changed, classes, objective);
  }

  private TrafficProblem with(Classes changed) {
    return new TrafficProblem(topology, pairs, links, changed, objective);
  }
}
