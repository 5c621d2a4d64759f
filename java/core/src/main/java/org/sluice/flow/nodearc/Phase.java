package org.sluice.flow.nodearc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.block.interior.Descent;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.flow.presolve.Presolve;
import org.sluice.kernel.NetworkSchur;

/** The interior-point method set up on one reduced problem. It holds the kernel's memory. */
final class Phase implements AutoCloseable {
  final FlowProgram program;
  private final Resources resources;
  private final NetworkSchur kernel;
  private @Nullable Descent descent;

  Phase(FlowProblem problem, Presolve reduced, Resources resources) {
    this.resources = resources;
    program = new FlowProgram(problem, reduced, resources);
    resources.driver().poll();
    kernel = resources.kernels().networkSchur(program.network);
  }

  /** Starts the method, or lets it go on from where it ended. */
  Descent.End run(Descent.Supervisor supervisor) {
    if (descent == null) {
      var solver =
          new SchurSolver(program.network, kernel, resources.hybrid(), resources.seriesOrder());
      descent =
          new Descent(
              program,
              new FlowNewtonSystem(program, solver),
              resources.kernels(),
              resources.workers(),
              resources.driver());
    }
    return descent.run(supervisor);
  }

  /** Returns the best point so far, if the method has got as far as its start. */
  Optional<FlowPoint> best() {
    return Optional.ofNullable(descent).map(run -> program.restore(run.bestX(), run.bestY()));
  }

  @Override
  public void close() {
    if (descent != null) {
      descent.close();
    }
    kernel.close();
    program.sweeps.close();
  }
}
