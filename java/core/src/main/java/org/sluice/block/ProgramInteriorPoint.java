package org.sluice.block;

import static java.util.Objects.requireNonNull;

import org.sluice.SolveOptions;
import org.sluice.block.general.ProgramSolve;
import org.sluice.block.model.Partition;
import org.sluice.block.newton.Plan;
import org.sluice.kernel.Sizes;

/**
 * The primal-dual interior-point method for any linear or convex quadratic program, with presolve
 * and scaling. Where several points are optimal it ends among them, not at a vertex. The default
 * limit is 1,000 iterations. Immutable: each {@code with} makes a copy.
 */
public final class ProgramInteriorPoint implements ProgramSolver {
  /** How each step's equations are solved. */
  public enum Preconditioner {
    /**
     * As {@link #HYBRID} if there are blocks, declared or found, and that saves much work.
     * Otherwise directly.
     */
    AUTO,
    /** By one sparse factorization. */
    DIRECT,
    /**
     * As {@link #SERIES} while that works. Then the tight linking rows are factorized with the
     * blocks.
     */
    HYBRID,
    /**
     * By Castro's scheme: the blocks are factorized, and the linking rows solved by conjugate
     * gradients under a power series. It needs the least memory, but may stall short of 1e-6.
     */
    SERIES
  }

  private static final int HIGHEST_ORDER = 100;
  private static final int ITERATION_BUDGET = 1000;

  private final Preconditioner preconditioner;
  private final int seriesOrder;

  private ProgramInteriorPoint(Preconditioner preconditioner, int seriesOrder) {
    this.preconditioner = preconditioner;
    this.seriesOrder = seriesOrder;
  }

  /** Returns the method with {@link Preconditioner#AUTO} and a series of order 0. */
  public static ProgramInteriorPoint create() {
    return new ProgramInteriorPoint(Preconditioner.AUTO, 0);
  }

  /**
   * Sets how the equations are solved. {@code HYBRID} and {@code SERIES} need blocks, declared or
   * found.
   */
  public ProgramInteriorPoint withPreconditioner(Preconditioner preconditioner) {
    return new ProgramInteriorPoint(requireNonNull(preconditioner, "preconditioner"), seriesOrder);
  }

  /** Sets the power at which the preconditioner's series is cut off, from 0 to 100. */
  public ProgramInteriorPoint withSeriesOrder(int order) {
    return new ProgramInteriorPoint(
        preconditioner, Sizes.requireBetween("seriesOrder", order, 0, HIGHEST_ORDER));
  }

  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    return ProgramSolution.of(
        program,
        "interior-point",
        options,
        ITERATION_BUDGET,
        session -> ProgramSolve.solve(program.statement().model(), plan(program), session));
  }

  private Plan plan(QuadraticProgram program) {
    if (preconditioner == Preconditioner.HYBRID || preconditioner == Preconditioner.SERIES) {
      return new Plan(preconditioner, seriesOrder, program.requireBlocks()::linkingRows);
    }
    return new Plan(
        preconditioner,
        seriesOrder,
        () -> program.findBlocks().map(Partition::linkingRows).orElse(new int[0]));
  }
}
