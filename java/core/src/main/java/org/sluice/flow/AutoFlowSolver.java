package org.sluice.flow;

import java.util.Optional;
import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.flow.forms.PairForm;
import org.sluice.flow.forms.Shape;
import org.sluice.flow.routing.PathGeneration;

/**
 * For a min-cost flow the network simplex, which is all that partitioning then comes to; path
 * generation for a large problem whose shape suits it, and otherwise the interior point.
 */
final class AutoFlowSolver implements FlowSolver {
  /** With fewer variables, the interior point takes too little time to look for another way. */
  private static final int LEAST_VARIABLES = 20_000;

  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    if (problem.commodities() == 1 && NetworkSimplex.suits(problem)) {
      return NetworkSimplex.solve(problem, options, "partitioning");
    }
    Optional<PairForm> pairs = suitablePairs(problem);
    return pairs.isPresent()
        ? new RoutedFlows(PathGeneration.create()).solve(problem, pairs.get(), options)
        : new ToVertex(InteriorPoint.create(), /* onlyIfStalled= */ true).solve(problem, options);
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
