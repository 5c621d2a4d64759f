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
import org.sluice.kernel.interior.BoundPairs;
import org.sluice.kernel.interior.Bounds;

/** The passes of an interior-point step over lower bounds, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class BoundsBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"65536", "1048576"})
  public int variables;

  private final double[] primalLoss = new double[Bounds.PARTS + 1];
  private final double[] dualLoss = new double[Bounds.PARTS + 1];
  private Kernels kernels;
  private Bounds bounds;
  private double[] given;
  private double[] result;

  @Setup
  public void open() {
    var random = new Random(1);
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    var lower = new BoundPairs(variables);
    Arrays.setAll(lower.slack, j -> random.nextDouble(1, 2));
    Arrays.setAll(lower.dual, j -> random.nextDouble(1, 2));
    given = random.doubles(variables, -1, 1).toArray();
    result = new double[variables];
    bounds = kernels.bounds(lower, new BoundPairs(variables));
    correct();
  }

  @TearDown
  public void close() {
    bounds.close();
    kernels.close();
  }

  @Benchmark
  public double products() {
    return bounds.products(0.5, 0.5);
  }

  @Benchmark
  public void correct() {
    bounds.aimAt(0.1, 0.1, given, result);
    bounds.probe(given, primalLoss, dualLoss);
    bounds.blend(given, 0.5, 0.5);
  }

  @Benchmark
  public void move() {
    bounds.move(1e-9, 1e-9, result); // So short that no slack runs out.
  }
}
