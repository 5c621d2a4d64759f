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
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;

/** Dense Cholesky as Java calls it, with the copies across JNI, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class DenseCholeskyBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"300", "1000", "3000"})
  public int order;

  private Kernels kernels;
  private DenseCholesky cholesky;
  private double[] matrix;
  private double[] pivotFloor;
  private double[] rhs;

  @Setup
  public void open() {
    matrix = new Random(1).doubles((long) order * order, -1, 1).toArray();
    for (int j = 0; j < order; j++) {
      matrix[j * order + j] = order;
    }
    pivotFloor = new double[order];
    rhs = new double[order];
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    cholesky = kernels.denseCholesky(order);
    cholesky.factorize(matrix, pivotFloor);
  }

  @TearDown
  public void close() {
    cholesky.close();
    kernels.close();
  }

  @Benchmark
  public int factorize() {
    return cholesky.factorize(matrix, pivotFloor);
  }

  @Benchmark
  public double[] solve() {
    Arrays.fill(rhs, 1);
    cholesky.solve(rhs);
    return rhs;
  }
}
