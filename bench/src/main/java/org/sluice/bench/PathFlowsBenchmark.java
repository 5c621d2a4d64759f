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
import org.sluice.internal.DoubleList;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.NewtonRule;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.Trips;

/** The moves of a traffic assignment, after a few rounds of sweeps on a congested torus. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class PathFlowsBenchmark {
  private static final int PAIRS = 50_000;

  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  private Kernels kernels;
  private PathFlows paths;
  private double[] gradient;
  private double[] curvature;
  private double[] change;

  @Setup
  public void open() {
    var random = new Random(1);
    PairGraph graph = Torus.withRandomPairs(random, PAIRS);
    double[][] fixedCost = {random.doubles(graph.arcs(), 1, 3).toArray()};
    curvature = random.doubles(graph.arcs(), 0.001, 0.003).toArray();
    gradient = new double[graph.arcs()];
    change = new double[graph.arcs()];
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    var trips = new Trips(graph, DoubleList.filled(PAIRS, 1), new int[PAIRS], fixedCost);
    paths = kernels.pathFlows(trips, LoadedPaths.none());
    for (int round = 0; round < 8; round++) {
      paths.survey(gradient);
      paths.extend(0);
      updateGradient();
      sweep();
      paths.accept(1);
      updateGradient();
    }
  }

  private void updateGradient() {
    paths.load(gradient);
    Arrays.setAll(gradient, arc -> gradient[arc] * curvature[arc]);
  }

  @TearDown
  public void close() {
    paths.close();
    kernels.close();
  }

  @Benchmark
  public double sweep() {
    return paths.proposeSweep(gradient, curvature, change);
  }

  @Benchmark
  public int fiftyConjugateGradients() {
    return paths.aim(gradient, curvature, new NewtonRule(50, 0, false, 0.1));
  }
}
