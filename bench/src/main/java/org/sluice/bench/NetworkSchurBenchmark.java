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
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;

/** Commodities that share a random graph, with a link for each arc, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class NetworkSchurBenchmark {
  private static final int ARCS = Commodities.ARCS;

  /** The scaling is uniform up to 2, so a twentieth of the arcs reach this. */
  private static final double THRESHOLD = 1.9;

  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"8", "64"})
  public int blocks;

  private final double[] threshold = new double[ARCS];
  private final double[] product = new double[ARCS];
  private Kernels kernels;
  private NetworkSchur schur;
  private double[] scaling;
  private double[] x;

  @Setup
  public void open() {
    var random = new Random(1);
    NetworkBlocks network = Commodities.network(random, blocks);
    scaling = random.doubles((long) network.arcs() + ARCS, 0.01, 2).toArray();
    x = random.doubles(ARCS, -1, 1).toArray();
    Arrays.fill(threshold, THRESHOLD);
    kernels = Backends.open(backend, 1);
    schur = kernels.networkSchur(network);
    schur.factorize(scaling);
  }

  @TearDown
  public void close() {
    schur.close();
    kernels.close();
  }

  @Benchmark
  public void factorize() {
    schur.factorize(scaling);
  }

  @Benchmark
  public double[] multiply() {
    schur.multiply(x, product);
    return product;
  }

  @Benchmark
  public void exactPart() {
    schur.useExactPart(threshold);
  }
}
