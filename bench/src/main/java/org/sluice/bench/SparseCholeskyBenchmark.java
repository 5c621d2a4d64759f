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
import org.sluice.SolveOptions;
import org.sluice.linalg.SparseCholesky;
import org.sluice.linalg.SparseMatrix;

/** Sparse Cholesky as a user calls it, with its checks and copies, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class SparseCholeskyBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param public Grid grid;

  private SolveOptions options;
  private SparseMatrix matrix;
  private SparseCholesky cholesky;
  private double[] rhs;

  @Setup
  public void open() {
    options = SolveOptions.defaults().withBackend(backend);
    matrix = grid.laplacian();
    rhs = new Random(1).doubles(matrix.rows(), -1, 1).toArray();
    cholesky = SparseCholesky.analyze(matrix, 100, options);
    cholesky.factorize(matrix);
  }

  @TearDown
  public void close() {
    cholesky.close();
  }

  @Benchmark
  public long analyzeAndFactorize() {
    try (SparseCholesky fresh = SparseCholesky.analyze(matrix, options)) {
      fresh.factorize(matrix);
      return fresh.nonzeros();
    }
  }

  @Benchmark
  public void factorize() {
    cholesky.factorize(matrix);
  }

  @Benchmark
  public double[] solve() {
    return cholesky.solve(rhs);
  }
}
