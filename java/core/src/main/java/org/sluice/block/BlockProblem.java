package org.sluice.block;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.block.model.Limits;
import org.sluice.block.split.Lagrangian;
import org.sluice.block.split.Piece;
import org.sluice.block.split.Pieces;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.linalg.SparseMatrix;
import org.sluice.linalg.storage.Storage;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.NonsmoothMethod;

/**
 * A block-angular program that is never whole in one place. It minimizes the sum of the blocks'
 * objectives, subject to their own rows, and to linking rows on the sum of their {@code links x}.
 * Each block is loaded where it is to live. Immutable: each {@code with} makes a copy.
 */
public final class BlockProblem {
  /**
   * One block.
   *
   * @param program the block's own objective and rows; it must be convex, and minimize
   * @param links has a row for each linking row of the problem, and a column for each of the
   *     program's
   */
  public record Block(QuadraticProgram program, SparseMatrix links) {
    /** Checks the sense and the number of columns. */
    public Block {
      Sizes.requireBetween(
          "the number of columns of links", links.columns(), program.columns(), program.columns());
      if (program.maximizes()) {
        throw new IllegalArgumentException("a block must minimize; negate its objective");
      }
    }
  }

  /** Takes a block's answer where the block lives. After a failure there it may be called twice. */
  @FunctionalInterface
  public interface Sink extends Serializable {
    /** Takes the values by column, and the duals of the block's own rows. */
    void accept(int block, double[] values, double[] duals) throws IOException;
  }

  private final int count;
  private final BlockRunner.Loader<Block> loader;
  private final Limits links;
  private final BlockRunner runner;
  private final @Nullable Sink sink;

  private BlockProblem(
      int count,
      BlockRunner.Loader<Block> loader,
      Limits links,
      BlockRunner runner,
      @Nullable Sink sink) {
    this.count = count;
    this.loader = loader;
    this.links = links;
    this.runner = runner;
    this.sink = sink;
  }

  /**
   * Returns the problem, with its blocks on {@link BlockRunner#threads}. None is loaded until it is
   * solved.
   *
   * @param count the number of blocks, at least 1
   * @param lower the least that each linking row's sum may be, which may be infinite
   * @param upper likewise the most
   */
  public static BlockProblem of(
      int count, BlockRunner.Loader<Block> loader, double[] lower, double[] upper) {
    var links = new Limits(lower.clone(), upper.clone());
    Vectors.requireBox(links.lower, links.upper, lower.length);
    return new BlockProblem(
        Sizes.requireBetween("count", count, 1, Integer.MAX_VALUE),
        requireNonNull(loader, "loader"),
        links,
        BlockRunner.threads(),
        null);
  }

  /** Sets where the blocks live. That changes no result. */
  public BlockProblem withRunner(BlockRunner other) {
    return new BlockProblem(count, loader, links, requireNonNull(other, "runner"), sink);
  }

  /** Has the blocks' answers go to a sink at the end, instead of into the solution. */
  public BlockProblem withSink(Sink other) {
    return new BlockProblem(count, loader, links, runner, requireNonNull(other, "sink"));
  }

  /**
   * Finds the best Lagrangian bound, with each block solved by the network simplex if it is a
   * min-cost flow, and otherwise by the interior point. The result has the cost and the violation
   * of the recovered point, but not its values.
   *
   * @throws org.sluice.nonsmooth.OracleException if a block has no optimum at some prices
   * @throws java.util.concurrent.CancellationException if an interrupt comes while a block is
   *     loaded and tested for convexity
   */
  public LagrangianBound bound(NonsmoothMethod method, SolveOptions options) {
    return Lagrangian.bound(pieces(options), method, options);
  }

  Pieces pieces(SolveOptions options) {
    return new Pieces(
        count,
        checking(loader, links.count(), options.backend(), options.gap()),
        links,
        runner,
        sink);
  }

  private static BlockRunner.Loader<Piece> checking(
      BlockRunner.Loader<Block> loader, int rows, Backend backend, double gap) {
    return number -> {
      Block block = loader.load(number);
      Sizes.requireBetween(
          "the number of linking rows of block " + number, block.links.rows(), rows, rows);
      ProgramCheck.requireConvex(
          block.program, SolveOptions.defaults().withThreads(1).withBackend(backend));
      return new Piece(
          number, block.program.statement().model(), Storage.of(block.links), backend, gap);
    };
  }
}
