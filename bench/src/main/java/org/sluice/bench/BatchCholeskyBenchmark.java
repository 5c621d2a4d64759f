package org.sluice.bench;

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
import org.sluice.kernel.BatchCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Pivots;

/** Many Laplacians of one random graph, with the copies across JNI, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class BatchCholeskyBenchmark {
  private static final int NODES = 256;
  private static final int ARCS = 2048;

  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"8", "256"})
  public int matrices;

  private Kernels kernels;
  private BatchCholesky batch;
  private double[] values;
  private double[] rhs;

  @Setup
  public void open() {
    var random = new Random(1);
    int[] first = random.ints(ARCS, 0, NODES).toArray();
    int[] second = random.ints(ARCS, 0, NODES).toArray();
    values = random.doubles((long) ARCS * matrices, -2, -0.1).toArray();
    rhs = random.doubles((long) NODES * matrices, -1, 1).toArray();
    kernels = Backends.open(backend, 1);
    batch = kernels.batchCholesky(new BatchCholesky.Shape(NODES, first, second, matrices));
    batch.factorize(values, Pivots.LAPLACIAN);
  }

  @TearDown
  public void close() {
    batch.close();
    kernels.close();
  }

  @Benchmark
  public int factorize() {
    return batch.factorize(values, Pivots.LAPLACIAN);
  }

  @Benchmark
  public double[] solve() {
    double[] x = rhs.clone();
    batch.solve(x);
    return x;
  }
}
