package org.sluice.flow.routing;

import org.sluice.SolveOptions;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.forms.Shape;

/** Path generation, unless there are few origins and many capacities that will be full. */
final class AutoRoutingSolver implements RoutingSolver {
  @Override
  public RoutingSolution solve(RoutingProblem problem, SolveOptions options) {
    return Shape.suitsPaths(problem, new NodeArcForm(problem).variables())
        ? PathGeneration.create().solve(problem, options)
        : new NodeArcRouting(InteriorPoint.create()).solve(problem, options);
  }
}
