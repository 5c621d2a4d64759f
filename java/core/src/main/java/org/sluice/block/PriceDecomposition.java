package org.sluice.block;

import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.general.Boxes;
import org.sluice.block.model.Partition;
import org.sluice.block.model.Verdict;
import org.sluice.block.split.PricedLinks;
import org.sluice.nonsmooth.OracleException;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.proximal.Proximal;

/**
 * Prices a program's linking rows by the proximal bundle method, with a model of each block. A
 * block that is a min-cost flow is solved by the network simplex from its last tree, and any other
 * by the interior point. The answer is the mix of the blocks' solutions that the method's
 * multipliers give. Its work grows with the square of the number of linking rows that bind. The
 * default limit is 50,000 iterations.
 */
public final class PriceDecomposition implements ProgramSolver {
  private PriceDecomposition() {}

  /** Returns the method. */
  public static PriceDecomposition create() {
    return new PriceDecomposition();
  }

  /** Solves a program by its declared blocks, or else by those that a search finds. */
  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    Algorithm method = Proximal.DEFAULT;
    return ProgramSolution.of(
        program,
        method.name(),
        options.withGap(Math.max(Double.MIN_NORMAL, PricedLinks.MARGIN * options.gap())),
        method.iterationBudget(),
        session -> {
          Partition blocks = program.requireBlocks();
          return Boxes.solve(
              program.statement().model(),
              program.startingDuals(null),
              session,
              options.gap(),
              (boxed, none) -> {
                try {
                  return new PricedLinks(boxed, blocks, session).solve(method, options.gap());
                } catch (OracleException roughBlock) {
                  // One whose solve stalled gave a cut that does not hold.
                  return Verdict.unstarted(Status.STALLED, boxed);
                }
              });
        });
  }
}
