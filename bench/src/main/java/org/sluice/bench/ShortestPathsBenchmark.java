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
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.ShortestPaths;

/** Shortest paths between random pairs of a grid that wraps around, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class ShortestPathsBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"100", "50000"})
  public int pairs;

  private Kernels kernels;
  private ShortestPaths paths;
  private double[] length;
  private double[] distance;

  @Setup
  public void open() {
    var random = new Random(1);
    PairGraph graph = Torus.withRandomPairs(random, pairs);
    length = random.doubles(graph.arcs(), 1, 100).toArray();
    distance = new double[pairs];
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    paths = kernels.shortestPaths(graph);
  }

  @TearDown
  public void close() {
    paths.close();
    kernels.close();
  }

  @Benchmark
  public double[] measure() {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    paths.measure(length, distance);
    return distance;
  }

  @Benchmark
  public ShortestPaths.Found search() {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    return paths.search(length, distance);
  }
}
