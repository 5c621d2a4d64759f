package org.sluice.block.split;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.BlockRunner;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Sequel;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.LagrangianProblem;
import org.sluice.nonsmooth.NonsmoothMethod;

/**
 * The Lagrangian relaxation of a block-angular program, with each block solved by the network
 * simplex or the interior point.
 */
public final class Lagrangian {
  /** A subproblem that stalls this near to optimal still serves. */
  private static final double NEAR = 1e-8;

  private Lagrangian() {}

  public static LagrangianBound bound(Pieces pieces, NonsmoothMethod method, SolveOptions options) {
    long start = System.nanoTime();
    try (BlockRunner.Loaded<Piece> loaded =
        pieces.runner().load(pieces.count(), pieces.loader(), options)) {
      Limits links = pieces.links();
      LagrangianProblem problem =
          LagrangianProblem.of(withRanges(loaded.priced(Lagrangian::solve), links));
      for (int first = 0, end = 0; first < links.count(); first = end) {
        while (end < links.count() && side(links, end) == side(links, first)) {
          end++;
        }
        int side = side(links, first);
        double[] limits =
            IntStream.range(first, end)
                .mapToDouble(row -> (side < 0 ? links.lower : links.upper)[row])
                .toArray();
        problem =
            side > 0
                ? problem.withRowsAtMost(limits)
                : side < 0 ? problem.withRowsAtLeast(limits) : problem.withRowsEqualTo(limits);
      }
      return method.bound(
          problem, Sequel.leftAfter(Duration.ofNanos(System.nanoTime() - start), options));
    }
  }

  /** Returns 1 for a row with only an upper limit, -1 with only a lower one, and 0 with both. */
  private static int side(Limits links, int row) {
    if (links.isFree(row)) {
      throw new UnsuitableProblemException(
          "linking row " + row + " has no limit, and so no price; leave it out");
    }
    return (Double.isFinite(links.upper[row]) ? 1 : 0)
        - (Double.isFinite(links.lower[row]) ? 1 : 0);
  }

  /** A ranged row is an equation at its upper limit, with a slack in a last block. */
  private static Blocks withRanges(Blocks blocks, Limits links) {
    return new Blocks() {
      @Override
      public int count() {
        return blocks.count() + 1;
      }

      @Override
      public void prepare(double[] prices) {
        blocks.prepare(prices);
      }

      @Override
      public void solve(int block, double[] prices, Solution solution) {
        if (block < blocks.count()) {
          blocks.solve(block, prices, solution);
          return;
        }
        for (int row = 0; row < prices.length; row++) {
          if (prices[row] < 0 && side(links, row) == 0) {
            solution.use(row, links.upper[row] - links.lower[row]);
          }
        }
      }
    };
  }

  private static void solve(Piece piece, double[] prices, Blocks.Solution solution) {
    Verdict verdict = piece.solveAt(prices, Poll.NEVER);
    if (verdict.status == Status.INTERRUPTED) {
      throw new CancellationException();
    }
    if (verdict.status != Status.OPTIMAL && verdict.checked.distance(NEAR) > 1) {
      throw new UnsuitableProblemException(
          "block %d is %s at some prices, but a relaxation needs its optimum at all"
              .formatted(piece.number, verdict.status.name().toLowerCase(Locale.ROOT)));
    }
    solution.cost(piece.model.costs().value(verdict.x));
    double[] use = Matrices.times(piece.links, verdict.x);
    for (int k = 0; k < use.length; k++) {
      solution.use(piece.rows[k], use[k]);
    }
  }
}
