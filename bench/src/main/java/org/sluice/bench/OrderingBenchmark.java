package org.sluice.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sluice.Backend;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;
import org.sluice.linalg.SparseMatrix;

/** The fill-reducing orderings, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class OrderingBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param public Grid grid;

  @Param({"MINIMUM_DEGREE", "NESTED_DISSECTION"})
  public Ordering ordering;

  private Kernels kernels;
  private Pattern pattern;

  @Setup
  public void open() {
    SparseMatrix matrix = grid.laplacian();
    int[] starts = matrix.columnStarts();
    int[] columns = new int[matrix.entries()];
    for (int column = 0; column < matrix.columns(); column++) {
      Arrays.fill(columns, starts[column], starts[column + 1], column);
    }
    pattern = Pattern.fromEdges(matrix.rows(), matrix.rowIndices(), columns);
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
  }

  @TearDown
  public void close() {
    kernels.close();
  }

  @Benchmark
  public int[] order() {
    return kernels.order(pattern, ordering, 1);
  }
}
