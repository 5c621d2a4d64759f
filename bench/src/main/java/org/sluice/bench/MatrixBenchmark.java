package org.sluice.bench;

import java.util.Arrays;
import java.util.Random;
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
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;

/** Products with a matrix of four million entries, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class MatrixBenchmark {
  private static final int ROWS = 2048;
  private static final int ENTRIES = 1 << 22;

  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  /** One row in so many has an entry, and 1 is dense. */
  @Param({"1", "8"})
  public int spacing;

  private Kernels kernels;
  private MatrixKernel matrix;
  private double[] byRow;
  private double[] byColumn;

  @Setup
  public void open() {
    var random = new Random(1);
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    int inColumn = ROWS / spacing;
    int[] start = new int[ENTRIES / inColumn + 1];
    int[] index = new int[spacing == 1 ? 0 : ENTRIES];
    Arrays.setAll(start, column -> column * inColumn);
    Arrays.setAll(index, place -> place % inColumn * spacing + random.nextInt(spacing));
    byRow = random.doubles(ROWS, 1, 2).toArray();
    byColumn = random.doubles(ENTRIES / inColumn, 1, 2).toArray();
    matrix =
        kernels.matrix(
            new StoredMatrix(ROWS, start, index, random.doubles(ENTRIES, -1, 1).toArray()));
  }

  @TearDown
  public void close() {
    matrix.close();
    kernels.close();
  }

  @Benchmark
  public void times() {
    matrix.times(byColumn, byRow);
  }

  @Benchmark
  public void transposeTimes() {
    matrix.transposeTimes(byRow, byColumn);
  }
}
