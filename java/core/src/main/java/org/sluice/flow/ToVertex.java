package org.sluice.flow;

import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.PrimalPartitioning;
import org.sluice.flow.forms.FlowAnswers;
import org.sluice.internal.Sequel;

/** Runs a method, and then primal partitioning from its answer. */
record ToVertex(FlowSolver first, boolean onlyIfStalled) implements FlowSolver {
  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    if (!onlyIfStalled && !problem.isLinear()) {
      throw new UnsuitableProblemException(Sequel.NO_VERTEX);
    }
    FlowSolution near = first.solve(problem, options);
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
    return (onlyIfStalled && !Sequel.settles(vertex) ? near : vertex).as(Sequel.of(near, vertex));
  }
}
