package org.sluice.bench.flows;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.sluice.Status;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.NetworkSimplex;

/** Times three solvers in turn, each on a graph of its own kind that is built beforehand. */
public final class MinCostFlows {
  private static final int REPEATS = 5;

  private MinCostFlows() {}

  /** Takes a seed, by default 1. Fails if the costs differ. */
  public static void main(String[] args) {
    long seed = args.length > 0 ? Long.parseLong(args[0]) : 1;
    Loader.loadNativeLibraries();
    System.out.println("| Network | Nodes | Sluice s | JGraphT s | Ratio | OR-Tools s | Ratio |");
    System.out.println("|---|---:|---:|---:|---:|---:|---:|");
    compare("Random, sparse", Networks.random(12_500, seed));
    compare("Random, dense", Networks.random(1000, seed));
    compare("Grid", Networks.grid(seed));
    compare("Transportation", Networks.transportation(2500, seed));
  }

  /** The median leaves out the first runs, in which the JVM compiles. */
  private static void compare(String name, FlowProblem problem) {
    List<Function<FlowProblem, DoubleSupplier>> solvers =
        List.of(MinCostFlows::ours, MinCostFlows::jgrapht, MinCostFlows::orTools);
    double[][] seconds = new double[solvers.size()][REPEATS];
    Set<Double> costs = new HashSet<>();
    for (int run = 0; run < REPEATS; run++) {
      for (int solver = 0; solver < solvers.size(); solver++) {
        DoubleSupplier ready = solvers.get(solver).apply(problem);
        long start = System.nanoTime();
        costs.add(ready.getAsDouble());
        seconds[solver][run] = (System.nanoTime() - start) / 1e9;
      }
    }
    if (costs.size() != 1) {
      throw new IllegalStateException(name + ": the solvers found " + costs);
    }
    double[] median =
        Arrays.stream(seconds)
            .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[REPEATS / 2])
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.3f | %.3f | %.1fx | %.3f | %.1fx |%n",
        name,
        problem.nodes(),
        median[0],
        median[1],
        median[1] / median[0],
        median[2],
        median[2] / median[0]);
  }

  private static DoubleSupplier ours(FlowProblem problem) {
    return () -> {
      FlowSolution best = NetworkSimplex.create().solve(problem);
      return best.status() == Status.OPTIMAL ? best.objective() : Double.NaN;
    };
  }

  private static DoubleSupplier jgrapht(FlowProblem problem) {
    var graph = new DefaultDirectedWeightedGraph<Integer, Integer>(null, null);
    IntStream.range(0, problem.balances()).forEach(graph::addVertex);
    for (int arc = 0; arc < problem.variables(); arc++) {
      graph.addEdge(problem.tailBalance(arc), problem.headBalance(arc), arc);
      graph.setEdgeWeight(arc, problem.cost(arc));
    }
    var theirs =
        new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
            graph, node -> (int) problem.supply(node), arc -> (int) problem.upper(arc));
    return () ->
        new CapacityScalingMinimumCostFlow<Integer, Integer>().getMinimumCostFlow(theirs).getCost();
  }

  private static DoubleSupplier orTools(FlowProblem problem) {
    var theirs = new MinCostFlow();
    for (int arc = 0; arc < problem.variables(); arc++) {
      theirs.addArcWithCapacityAndUnitCost(
          problem.tailBalance(arc),
          problem.headBalance(arc),
          (long) problem.upper(arc),
          (long) problem.cost(arc));
    }
    IntStream.range(0, problem.balances())
        .forEach(node -> theirs.setNodeSupply(node, (long) problem.supply(node)));
    return () ->
        theirs.solve() == MinCostFlowBase.Status.OPTIMAL
            ? (double) theirs.getOptimalCost()
            : Double.NaN;
  }
}
