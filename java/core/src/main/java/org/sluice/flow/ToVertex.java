package org.sluice.flow;

import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.PrimalPartitioning;
import org.sluice.flow.forms.FlowAnswers;
import org.sluice.internal.Sequel;

/**
 * Runs a method, and then primal partitioning from its answer. If that proves nothing, the first
 * answer stays.
 */
record ToVertex(FlowSolver first, boolean onlyIfStalled) implements FlowSolver {
  /** A better explanation is worth no more pivots than a problem of this size gets. */
  private static final int FEW_VARIABLES = 1000;

  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    if (!onlyIfStalled && !problem.isLinear()) {
      throw new UnsuitableProblemException(Sequel.NO_VERTEX);
    }
    FlowSolution near = first.solve(problem, options);
    if (onlyIfStalled && near.status() == Status.INFEASIBLE && problem.sideConstraints() > 0) {
      // An interior point's certificate names all that might take part, and a vertex's only what
      // does.
      FlowSolution sharper =
          FlowSolver.of(PrimalPartitioning.create())
              .solve(
                  problem,
                  Sequel.ofRescue(near, options, Math.min(problem.variables(), FEW_VARIABLES)));
      return (sharper.status() == Status.INFEASIBLE ? sharper : near)
          .as(Status.INFEASIBLE, Sequel.of(near, sharper));
    }
    if (!Sequel.leadsOn(near, onlyIfStalled) || !problem.isLinear()) {
      return near;
    }
    FlowSolution vertex =
        FlowSolver.of(
                PrimalPartitioning.create()
                    .withStart(Sequel.finite(near.flows()), Sequel.finite(FlowAnswers.duals(near))))
            .solve(
                problem,
                onlyIfStalled
                    ? Sequel.ofRescue(near, options, problem.variables())
                    : Sequel.leftAfter(near, options));
    return Sequel.settles(vertex)
        ? vertex.as(vertex.status(), Sequel.of(near, vertex))
        : near.as(onlyIfStalled ? near.status() : vertex.status(), Sequel.of(near, vertex));
  }
}
