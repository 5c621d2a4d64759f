package org.sluice.flow;

import java.util.Arrays;
import java.util.Optional;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.forms.PairForm;
import org.sluice.flow.forms.Shape;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.internal.Sequel;

/**
 * For a min-cost flow the network simplex, which is all that partitioning then comes to; path
 * generation for a large problem whose shape suits it, and otherwise the interior point.
 */
final class AutoFlowSolver implements FlowSolver {
  /** With fewer variables, the interior point takes too little time to look for another way. */
  private static final int LEAST_VARIABLES = 20_000;

  /** A network is thin with so many times the root of its nodes as levels. A square grid has 2. */
  private static final double THIN = 20;

  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    if (problem.commodities() == 1 && NetworkSimplex.suits(problem)) {
      if (isLongAndThin(problem)) {
        return InteriorPoint.create().toVertex().solve(problem, options);
      }
      FlowSolution first = NetworkSimplex.solve(problem, options, "partitioning");
      if (first.status() != Status.STALLED) {
        return first;
      }
      FlowSolution second = InteriorPoint.create().solve(problem, Sequel.leftAfter(first, options));
      return second.as(second.status(), Sequel.of(first, second));
    }
    Optional<PairForm> pairs = suitablePairs(problem);
    return pairs.isPresent()
        ? new RoutedFlows(PathGeneration.create()).solve(problem, pairs.get(), options)
        : new ToVertex(InteriorPoint.create(), /* onlyIfStalled= */ true).solve(problem, options);
  }

  /**
   * There each pivot walks far, and a factor has little fill. It goes by the levels of a
   * breadth-first search.
   */
  private static boolean isLongAndThin(FlowProblem problem) {
    int nodes = problem.balances();
    Buckets ends =
        Buckets.of(
            nodes,
            2 * problem.variables(),
            end -> end % 2 == 0 ? problem.tailBalance(end / 2) : problem.headBalance(end / 2));
    int[] level = new int[nodes];
    var queue = new IntList();
    for (int first = 0, next = 0; first < nodes; first++) {
      if (level[first] == 0) {
        level[first] = 1;
        queue.add(first);
      }
      for (; next < queue.size(); next++) {
        int node = queue.get(next);
        for (int end : ends.members(node)) {
          int other = problem.tailBalance(end / 2) + problem.headBalance(end / 2) - node;
          if (level[other] == 0) {
            level[other] = level[node] + 1;
            queue.add(other);
          }
        }
      }
    }
    return Arrays.stream(level).max().orElse(0) > THIN * Math.sqrt(nodes);
  }

  private static Optional<PairForm> suitablePairs(FlowProblem problem) {
    if (problem.variables() < LEAST_VARIABLES) {
      return Optional.empty();
    }
    try {
      var form = new PairForm(problem);
      return Shape.suitsPaths(form.routingProblem(), problem.variables())
          ? Optional.of(form)
          : Optional.empty();
    } catch (UnsuitableProblemException hasNoSuchForm) {
      return Optional.empty();
    }
  }
}
