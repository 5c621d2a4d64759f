package org.sluice.block;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.block.split.PricedBlocks;
import org.sluice.block.split.ThreadRunner;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.LagrangianProblem;

/**
 * Where blocks live and their subproblems run: on {@link #threads}, or with the module {@code
 * sluice-spark} on a cluster. Loaders, tasks and their results may be serialized. Blocks never are.
 *
 * <p>Only Sluice implements this interface and {@link Loaded}, which may gain methods.
 */
public interface BlockRunner {
  /** Returns the runner that keeps the blocks in this JVM, and works on the options' threads. */
  static BlockRunner threads() {
    return new ThreadRunner();
  }

  /** Makes a block where it is to live. It may be asked again, and must then make the same. */
  @FunctionalInterface
  interface Loader<B> extends Serializable {
    /** Builds or reads the block with this number. */
    B load(int block) throws IOException;
  }

  /** Work on one block. The same block and task must give the same result. */
  @FunctionalInterface
  interface Task<B, R extends Serializable> extends Serializable {
    /** Does the work. No other task runs on the block meanwhile. */
    R run(B block);
  }

  /** A block's subproblem in a Lagrangian relaxation. */
  @FunctionalInterface
  interface Pricer<B> extends Serializable {
    /** Does what {@link Blocks#solve} promises. */
    void solve(B block, double[] prices, Blocks.Solution solution);
  }

  /**
   * Blocks that stay loaded until this is closed, which also closes those that are {@link
   * AutoCloseable}. One thread at a time may use it.
   */
  interface Loaded<B> extends AutoCloseable {
    /** Returns the number of blocks. */
    int count();

    /** Runs a task that leaves the blocks as they are, and returns its results by block. */
    <R extends Serializable> List<R> ask(Task<B, R> task);

    /**
     * Runs a task that changes them. A runner that loses a block loads it again, and repeats these
     * tasks.
     */
    <R extends Serializable> List<R> change(Task<B, R> task);

    /**
     * Returns the blocks for a {@link LagrangianProblem}. At each set of prices all are solved
     * where they live, and only what they write is sent back.
     */
    default Blocks priced(Pricer<B> pricer) {
      return new PricedBlocks<>(this, pricer);
    }

    /** Frees the blocks, and the threads or executors that held them. */
    @Override
    void close();
  }

  /**
   * Loads blocks, which are numbered from 0.
   *
   * @throws UncheckedIOException if the loader can't read one
   */
  <B> Loaded<B> load(int count, Loader<B> loader, SolveOptions options);
}
