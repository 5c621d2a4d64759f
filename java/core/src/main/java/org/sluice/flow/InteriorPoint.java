package org.sluice.flow;

import static java.util.Objects.requireNonNull;

import org.sluice.SolveOptions;
import org.sluice.block.ProgramInteriorPoint;
import org.sluice.flow.model.Require;
import org.sluice.flow.nodearc.Answer;
import org.sluice.flow.nodearc.NodeArcSolve;
import org.sluice.flow.nodearc.Resources;
import org.sluice.internal.Driver;
import org.sluice.internal.Run;
import org.sluice.internal.Workers;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;

/**
 * The specialized interior-point method of Castro, <i>A specialized interior-point algorithm for
 * multicommodity network flows</i>, with presolve, a predictor-corrector step and a stronger
 * preconditioner. Immutable: each {@code with} makes a copy.
 *
 * <p>An iteration factorizes one sparse matrix per commodity, and solves for the prices of the
 * joint capacities by conjugate gradients on their Schur complement. Where several flows are
 * optimal it ends among them, not at a vertex. With side constraints, the steps are those of {@link
 * ProgramInteriorPoint}. The default limit is 1,000 iterations.
 */
public final class InteriorPoint implements FlowSolver {
  /** How conjugate gradients are preconditioned. */
  public enum Preconditioner {
    /** The series while it works; then the Schur complement itself on the tight capacities. */
    HYBRID,
    /** Castro's power series throughout. It needs the least memory, but may stall short of 1e-6. */
    SERIES
  }

  private static final int HIGHEST_ORDER = 100;

  /** Several times what any solve has needed; a stall is noticed long before. */
  private static final int ITERATION_BUDGET = 1000;

  private final Preconditioner preconditioner;
  private final int seriesOrder;

  private InteriorPoint(Preconditioner preconditioner, int seriesOrder) {
    this.preconditioner = preconditioner;
    this.seriesOrder = seriesOrder;
  }

  /** Returns the method with the hybrid preconditioner and a series of order 0. */
  public static InteriorPoint create() {
    return new InteriorPoint(Preconditioner.HYBRID, 0);
  }

  /** Sets the preconditioner. */
  public InteriorPoint withPreconditioner(Preconditioner preconditioner) {
    return new InteriorPoint(requireNonNull(preconditioner, "preconditioner"), seriesOrder);
  }

  /**
   * Sets the power at which the series is cut off, from 0 (a diagonal) to 100. Each order saves
   * conjugate gradient steps, and adds one solve per commodity to each.
   */
  public InteriorPoint withSeriesOrder(int seriesOrder) {
    Require.index("seriesOrder", seriesOrder, HIGHEST_ORDER + 1);
    return new InteriorPoint(preconditioner, seriesOrder);
  }

  @Override
  public FlowSolution solve(FlowProblem problem, SolveOptions options) {
    if (problem.sideConstraints() > 0) {
      ProgramInteriorPoint general = ProgramInteriorPoint.create().withSeriesOrder(seriesOrder);
      boolean bySeries = preconditioner == Preconditioner.SERIES && problem.variables() > 0;
      return FlowSolver.of(
              bySeries
                  ? general.withPreconditioner(ProgramInteriorPoint.Preconditioner.SERIES)
                  : general)
          .solve(problem, options);
    }
    try (Kernels kernels = Backends.open(options.backend(), options.threads());
        Workers workers = new Workers(options.threads());
        Driver driver = new Driver(options, ITERATION_BUDGET)) {
      driver.watch(kernels::cancel);
      var resources =
          new Resources(
              kernels, workers, driver, preconditioner == Preconditioner.HYBRID, seriesOrder);
      Answer answer = NodeArcSolve.solve(problem, options.gap(), resources);
      var run =
          new Run(
              "interior-point",
              kernels.backend(),
              options.threads(),
              driver.iterations(),
              driver.elapsed());
      return new FlowSolution(problem, answer, run);
    }
  }
}
