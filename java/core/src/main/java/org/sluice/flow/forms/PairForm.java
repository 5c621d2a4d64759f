package org.sluice.flow.forms;

import org.sluice.UnsuitableProblemException;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.Network;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Sum;

/**
 * A {@link FlowProblem} as a {@link RoutingProblem} with the same nodes, arcs and joint capacities.
 * That takes linear costs that are the same for all commodities and not negative, no bound that can
 * bind, and commodities that each have a <i>hub</i>: a single source, or a single sink.
 */
public final class PairForm {
  /** Supplies balance if their sum is below this share of their sizes. */
  private static final double ROUNDING = 1e-13;

  final FlowProblem problem;

  /** By commodity: the balance at its hub, or none if it has nothing to send. */
  final int[] hub;

  /** By pair. */
  final int[] commodityOf;

  private final double[] cost;
  private final RoutingProblem routingProblem;

  /**
   * Finds the form.
   *
   * @throws UnsuitableProblemException if there is none, with the first thing in the way
   */
  public PairForm(FlowProblem problem) {
    if (problem.sideConstraints() > 0) {
      throw new UnsuitableProblemException(
          "a method for origin-destination pairs takes no side constraints; use interior-point or partitioning");
    }
    this.problem = problem;
    hub = new int[problem.commodities()];
    cost = DoubleList.filled(problem.arcs(), Double.NaN);
    for (int k = 0; k < hub.length; k++) {
      hub[k] = findHub(k);
      takeCosts(k);
    }
    IndexedRoutingBuilder form = RoutingProblem.indexedBuilder(problem.nodes());
    for (int joint = 0; joint < problem.jointCapacities(); joint++) {
      form.addJointCapacity(problem.capacity(joint));
    }
    for (int arc = 0; arc < cost.length; arc++) {
      // An arc that nobody may use becomes a loop, which no route takes.
      boolean used = !Double.isNaN(cost[arc]);
      form.addArc(
          problem.tail(arc),
          used ? problem.head(arc) : problem.tail(arc),
          used ? cost[arc] : 0,
          problem.jointCapacityOf(arc));
    }
    var commodities = new IntList();
    for (int k = 0; k < hub.length; k++) {
      if (hub[k] != Network.NONE) {
        requireAllArcs(k);
        addPairs(k, form, commodities);
      }
    }
    commodityOf = commodities.toArray();
    routingProblem = form.build();
  }

  public RoutingProblem routingProblem() {
    return routingProblem;
  }

  private int findHub(int k) {
    int sources = 0;
    int sinks = 0;
    int source = Network.NONE;
    int sink = Network.NONE;
    var total = new Sum();
    double size = 0;
    for (int b = problem.firstBalance(k); b < problem.firstBalance(k + 1); b++) {
      total.add(problem.supply(b));
      size += Math.abs(problem.supply(b));
      if (problem.supply(b) > 0) {
        sources++;
        source = b;
      } else if (problem.supply(b) < 0) {
        sinks++;
        sink = b;
      }
    }
    if (Math.abs(total.value()) > ROUNDING * size) {
      throw unsuitable(k, "has supplies that don't add up to 0");
    } else if (sources > 1 && sinks > 1) {
      throw unsuitable(k, "has several sources and several sinks");
    }
    return sources == 1 ? source : sink;
  }

  private void takeCosts(int k) {
    double amount = hub[k] == Network.NONE ? 0 : Math.abs(problem.supply(hub[k]));
    for (int v = problem.firstVariable(k); v < problem.firstVariable(k + 1); v++) {
      int arc = problem.arcOf(v);
      int joint = problem.jointCapacityOf(arc);
      double most = joint == Network.NONE ? amount : Math.min(amount, problem.capacity(joint));
      if (problem.cost(v) < 0 || problem.quadraticCost(v) > 0) {
        throw unsuitable(k, "has a negative or quadratic cost on arc " + problem.arcName(arc));
      } else if (problem.lower(v) != 0 || problem.upper(v) < most) {
        throw unsuitable(k, "has a bound of its own on arc " + problem.arcName(arc));
      } else if (joint != Network.NONE && problem.weight(v) != 1) {
        throw unsuitable(k, "has a weight other than 1 on arc " + problem.arcName(arc));
      } else if (!Double.isNaN(cost[arc]) && cost[arc] != problem.cost(v)) {
        throw unsuitable(k, "has a cost of its own on arc " + problem.arcName(arc));
      }
      cost[arc] = problem.cost(v);
    }
  }

  /**
   * No route of a commodity enters its only source or leaves its only sink, so those arcs may be
   * missing.
   */
  private void requireAllArcs(int k) {
    int node = problem.nodeOf(hub[k]);
    int v = problem.firstVariable(k);
    for (int arc = 0; arc < cost.length; arc++) {
      if (v < problem.firstVariable(k + 1) && problem.arcOf(v) == arc) {
        v++;
      } else if (!Double.isNaN(cost[arc])
          && node != (isSource(k) ? problem.head(arc) : problem.tail(arc))) {
        throw unsuitable(k, "may not use arc " + problem.arcName(arc));
      }
    }
  }

  boolean isSource(int k) {
    return problem.supply(hub[k]) > 0;
  }

  private void addPairs(int k, IndexedRoutingBuilder form, IntList commodities) {
    int centre = problem.nodeOf(hub[k]);
    for (int b = problem.firstBalance(k); b < problem.firstBalance(k + 1); b++) {
      if (b != hub[k] && problem.supply(b) != 0) {
        int other = problem.nodeOf(b);
        form.addCommodity(
            isSource(k) ? centre : other,
            isSource(k) ? other : centre,
            Math.abs(problem.supply(b)));
        commodities.add(k);
      }
    }
  }

  private UnsuitableProblemException unsuitable(int k, String reason) {
    return new UnsuitableProblemException(
        "the problem has no origin-destination form, since commodity "
            + problem.commodityName(k)
            + " "
            + reason
            + "; use the method interior-point");
  }
}
