package org.sluice.spark;

import static java.util.Objects.requireNonNull;

import org.apache.spark.api.java.JavaSparkContext;
import org.sluice.SolveOptions;
import org.sluice.block.BlockRunner;

/**
 * Keeps blocks on the executors of a Spark application, each partition's on one core. Only tasks
 * and their results travel. Results are those of {@link BlockRunner#threads}, bit for bit if all
 * machines are alike. Immutable.
 *
 * <p>When an executor is lost, its blocks are loaded on another, and the tasks that changed them
 * are repeated. For that the driver keeps these tasks: in a splitting, one vector of prices for
 * each iteration.
 */
public final class SparkRunner implements BlockRunner {
  private final JavaSparkContext context;
  private final int partitions;

  private SparkRunner(JavaSparkContext context, int partitions) {
    this.context = context;
    this.partitions = partitions;
  }

  /**
   * Returns the runner with as many partitions as the context's default parallelism when blocks are
   * loaded. The context stays the caller's to stop.
   */
  public static SparkRunner of(JavaSparkContext context) {
    return new SparkRunner(requireNonNull(context, "context"), 0);
  }

  /**
   * Sets the number of partitions, at least 1. No more are used than there are blocks. One for each
   * core of the cluster is best.
   */
  public SparkRunner withPartitions(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("partitions must be at least 1, but is " + count);
    }
    return new SparkRunner(context, count);
  }

  /**
   * Loads the blocks on the executors. The options' threads do not apply: Spark gives out the
   * cores.
   */
  @Override
  public <B> Loaded<B> load(int count, Loader<B> loader, SolveOptions options) {
    var blocks =
        new RemoteBlocks<>(
            context,
            count,
            Math.max(
                1, Math.min(count, partitions > 0 ? partitions : context.defaultParallelism())),
            loader);
    try {
      blocks.ask(block -> true);
      return blocks;
    } catch (RuntimeException failure) {
      blocks.close();
      throw failure;
    }
  }
}
