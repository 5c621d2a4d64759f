package org.sluice.block;

import org.sluice.SolveOptions;
import org.sluice.block.model.Model;
import org.sluice.block.split.Alternation;
import org.sluice.block.split.Division;
import org.sluice.block.split.Kind;
import org.sluice.block.split.Outcome;
import org.sluice.block.split.Settings;
import org.sluice.internal.Driver;
import org.sluice.internal.Parameters;
import org.sluice.internal.Run;

/**
 * The splittings of De Leone, Meyer and Kontogiorgis, <i>Alternating direction splittings for
 * block-angular parallel optimization</i>. In each iteration all blocks solve a quadratic
 * subproblem at once, from their last solution, and the linking rows get new prices. Immutable:
 * each {@code with} makes a copy.
 *
 * <p>Every iterate meets the blocks' own rows, and the linking ones hold in the limit. A gap of
 * 1e-4 takes hundreds of iterations, and the default limit is 20,000. An unbounded problem runs to
 * that limit. A run that stops early returns its last point, which need not be its best. Columns
 * should be in units of like size.
 */
public final class Splitting implements ProgramSolver {
  private final Settings settings;

  private Splitting(Settings settings) {
    this.settings = settings;
  }

  /**
   * Returns the splitting that keeps each block's variables near their last values: the paper's AP.
   */
  public static Splitting activity() {
    return new Splitting(new Settings(Kind.AP, 1, 0));
  }

  /**
   * Returns the splitting that keeps each block's use of the linking rows near its allocation: the
   * paper's RP.
   */
  public static Splitting resource() {
    return new Splitting(new Settings(Kind.RP, 1, 0));
  }

  /**
   * Returns the splitting that does what both {@link #activity} and {@link #resource} do: the
   * paper's ARP.
   */
  public static Splitting activityAndResource() {
    return new Splitting(new Settings(Kind.ARP, 1, 0));
  }

  /**
   * Sets the factor by which each step is stretched: above 0, and by default 1. At 2, the most,
   * this is the method of Peaceman and Rachford, which is sure to converge only on strictly convex
   * costs.
   */
  public Splitting withRelaxation(double factor) {
    Parameters.require(factor > 0 && factor <= 2, "factor", factor, "above 0 and at most 2");
    return new Splitting(new Settings(settings.kind(), factor, settings.penalty()));
  }

  /** Sets one positive penalty for all linking rows and all time, instead of ones that adapt. */
  public Splitting withFixedPenalty(double penalty) {
    return new Splitting(
        new Settings(
            settings.kind(), settings.relaxation(), Parameters.positive("penalty", penalty)));
  }

  /** Solves a program on threads, by its declared blocks or else by those that a search finds. */
  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    Model model = program.statement().model();
    return ProgramSolution.of(
        program,
        settings.name(),
        options,
        Alternation.ITERATION_BUDGET,
        session -> {
          var division = new Division(model, program.requireBlocks());
          return division.join(
              Alternation.solve(
                  division.pieces(options, session.driver), settings, options, session.driver),
              options.gap());
        });
  }

  /**
   * Solves a problem where its blocks live. On a cluster, a limit takes hold once the blocks have
   * finished their step.
   *
   * @throws java.io.UncheckedIOException if a block can't be loaded, or a sink fails
   * @throws java.util.concurrent.CancellationException if an interrupt comes while a block is
   *     loaded and tested for convexity
   */
  public BlockSolution solve(BlockProblem problem, SolveOptions options) {
    try (var driver = new Driver(options, Alternation.ITERATION_BUDGET)) {
      Outcome outcome = Alternation.solve(problem.pieces(options), settings, options, driver);
      return new BlockSolution(
          outcome,
          new Run(
              settings.name(),
              outcome.backend,
              options.threads(),
              driver.iterations(),
              driver.elapsed()));
    }
  }
}
