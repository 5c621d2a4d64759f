package org.sluice.flow.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.Driver;
import org.sluice.internal.Workers;

/**
 * A reduced flow problem: a {@link Graph} for each commodity, and what is left of the joint
 * capacities. What it finds about feasibility is a lead, never a verdict; a certificate decides.
 */
public final class Presolve {
  /** Which problem is reduced. */
  public enum Goal {
    /** The user's own. */
    LEAST_COST,
    /** The one with no costs, in which joint capacities may be exceeded, by as little as can be. */
    LEAST_OVERLOAD
  }

  private final FlowProblem problem;
  private final Goal goal;
  private final Workers workers;
  private final List<Graph> graphs;
  private final Links links;
  private final int[][] cycles;
  private final double[] @Nullable [] cuts;
  private final boolean overloaded;

  /** Reduces a problem. It polls the driver. */
  public Presolve(FlowProblem problem, Goal goal, Workers workers, Driver driver) {
    this.problem = problem;
    this.goal = goal;
    this.workers = workers;
    boolean exact = goal == Goal.LEAST_COST;
    Graph[] made = new Graph[problem.commodities()];
    workers.run(made.length, k -> made[k] = new Graph(problem, k, exact));
    graphs = List.of(made);
    links = new Links(problem, graphs);
    cycles = new int[made.length][];
    cuts = new double[made.length][];

    links.tally();
    boolean overloadedAtOnce = exact && links.anyOverloaded();
    if (exact) {
      links.turnIntoBounds();
    }
    workers.run(made.length, k -> reduce(k, driver));
    links.tally();
    overloaded = overloadedAtOnce || links.anyOverloaded();
    links.dropSlack();
    if (exact) {
      workers.forEach(graphs, links::dropImpliedBounds);
    }
  }

  private void reduce(int commodity, Driver driver) {
    driver.poll();
    Graph graph = graphs.get(commodity);
    cycles[commodity] = FreeCycles.remove(graph, driver);
    cuts[commodity] = DeadArcs.remove(graph, driver).orElse(null);
    if (cuts[commodity] == null) {
      Chains.remove(graph);
    }
  }

  public Goal goal() {
    return goal;
  }

  public List<Graph> graphs() {
    return graphs;
  }

  /** Returns what is left of a joint capacity; it is infinite if that can't bind. */
  public double capacity(int jointCapacity) {
    return links.capacity[jointCapacity];
  }

  /** Returns the cost of all that was removed. */
  public double constantCost() {
    double given = goal == Goal.LEAST_COST ? problem.constantCost() : 0;
    return given + graphs.stream().mapToDouble(graph -> graph.constant).sum();
  }

  /** Tells whether the reductions ran into something that no flow satisfies. */
  public boolean looksInfeasible() {
    return overloaded || Arrays.stream(cuts).anyMatch(cut -> cut != null);
  }

  /** Returns the variables of a negative cycle that nothing limits, or none. */
  public int[] negativeCycle() {
    for (int k = 0; k < cycles.length; k++) {
      if (cycles[k].length > 0) {
        int first = problem.firstVariable(k);
        return Arrays.stream(cycles[k]).map(arc -> first + arc).toArray();
      }
    }
    return new int[0];
  }

  /** Returns the cut that stops a commodity which can't be routed even alone, if there is one. */
  public Optional<FlowPoint> cut() {
    for (int k = 0; k < cuts.length; k++) {
      if (cuts[k] != null) {
        var ray = new FlowPoint(problem);
        double[] potentials = cuts[k].clone();
        graphs.get(k).restore(new double[graphs.get(k).arcs()], potentials, ray.prices);
        System.arraycopy(potentials, 0, ray.potentials, problem.firstBalance(k), potentials.length);
        return Optional.of(ray);
      }
    }
    return Optional.empty();
  }

  /** Completes, in place, a point that is given on what remains. */
  public void restore(FlowPoint point) {
    workers.run(
        graphs.size(),
        k -> {
          int firstArc = problem.firstVariable(k);
          int firstNode = problem.firstBalance(k);
          double[] flows = point.flowsOf(problem, k);
          double[] potentials = point.potentialsOf(problem, k);
          graphs.get(k).restore(flows, potentials, point.prices);
          for (int arc = 0; arc < flows.length; arc++) {
            int v = firstArc + arc;
            point.flows[v] = Math.min(Math.max(flows[arc], problem.lower(v)), problem.upper(v));
          }
          System.arraycopy(potentials, 0, point.potentials, firstNode, potentials.length);
        });
    links.restorePrices(point.flows, point.prices, point.potentials);
  }
}
