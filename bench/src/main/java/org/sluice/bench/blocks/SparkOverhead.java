package org.sluice.bench.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.block.BlockProblem;
import org.sluice.block.Splitting;
import org.sluice.spark.SparkRunner;

/** Times an iteration of a splitting on Spark's executors, and on as many threads. */
public final class SparkOverhead {
  private static final int CORES = 2;
  private static final int BLOCKS = 32;
  private static final int ITERATIONS = 60;

  private SparkOverhead() {}

  /** Runs under spark-submit. */
  public static void main(String[] args) {
    try (var context =
        new JavaSparkContext(
            new SparkConf()
                .setAppName("overhead")
                .set("spark.scheduler.minRegisteredResourcesRatio", "1")
                .set("spark.cores.max", String.valueOf(CORES)))) {
      SparkRunner spark = SparkRunner.of(context).withPartitions(CORES);
      milliseconds(
          new PaperFamily(50, 120, BLOCKS, 0, 1).inBlocks().withRunner(spark),
          5 * ITERATIONS); // Lets the JVMs compile.
      milliseconds(new PaperFamily(50, 120, BLOCKS, 0, 1).inBlocks(), 5 * ITERATIONS);
      System.out.println("| Variables | Linking rows | Threads ms | Spark ms | Overhead ms |");
      System.out.println("|---:|---:|---:|---:|---:|");
      for (int nodes : new int[] {50, 400, 1200}) {
        int arcs = nodes * 21 / 10;
        BlockProblem problem = new PaperFamily(nodes, arcs, BLOCKS, 0, 1).inBlocks();
        double local = milliseconds(problem, ITERATIONS);
        double remote = milliseconds(problem.withRunner(spark), ITERATIONS);
        System.out.printf(
            Locale.ROOT,
            "| %,d | %,d | %.1f | %.1f | %.1f |%n",
            BLOCKS * arcs,
            arcs * 2 / 3,
            local,
            remote,
            remote - local);
      }
    }
  }

  /** The median time between two reports. */
  private static double milliseconds(BlockProblem problem, int iterations) {
    List<Long> reports = new ArrayList<>();
    Splitting.activity()
        .solve(
            problem,
            SolveOptions.defaults()
                .withThreads(CORES)
                .withBackend(Backend.OPENBLAS)
                .withMaxIterations(iterations)
                .withListener(progress -> reports.add(progress.elapsed().toNanos())));
    long[] steps =
        IntStream.range(1, reports.size())
            .mapToLong(k -> reports.get(k) - reports.get(k - 1))
            .sorted()
            .toArray();
    return steps[steps.length / 2] / 1e6;
  }
}
