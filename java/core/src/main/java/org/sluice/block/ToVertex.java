package org.sluice.block;

import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.internal.Sequel;

/**
 * Runs a method, and then primal partitioning from its answer. If that proves nothing, the first
 * answer stays.
 */
record ToVertex(ProgramSolver first, boolean onlyIfStalled) implements ProgramSolver {
  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    boolean isLinear = program.statement().model().costs().isLinear();
    if (!isLinear && !onlyIfStalled) {
      throw new UnsuitableProblemException(Sequel.NO_VERTEX);
    }
    ProgramSolution near = first.solve(program, options);
    if (!isLinear || !Sequel.leadsOn(near, onlyIfStalled)) {
      return near;
    }
    ProgramSolution vertex =
        PrimalPartitioning.create()
            .withStart(Sequel.finite(near.values()), Sequel.finite(near.duals()))
            .solve(
                program,
                onlyIfStalled
                    ? Sequel.ofRescue(near, options, program.rows() + program.columns())
                    : Sequel.leftAfter(near, options));
    return Sequel.settles(vertex)
        ? vertex.as(vertex.status(), Sequel.of(near, vertex))
        : near.as(onlyIfStalled ? near.status() : vertex.status(), Sequel.of(near, vertex));
  }
}
