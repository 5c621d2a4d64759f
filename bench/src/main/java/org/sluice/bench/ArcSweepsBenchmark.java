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
import org.sluice.kernel.Kernels;
import org.sluice.kernel.interior.ArcSweeps;
import org.sluice.kernel.interior.CostedArcs;

/** Products with the matrix of a multicommodity flow, on all processors. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class ArcSweepsBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"65536", "1048576"})
  public int variables;

  private Kernels kernels;
  private ArcSweeps sweeps;
  private double[] scaling;
  private double[] given;
  private double[] result;
  private double[] y;
  private double[] rows;

  @Setup
  public void open() {
    var random = new Random(1);
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    int blocks = variables / Commodities.ARCS;
    scaling = random.doubles((long) variables + Commodities.ARCS, 0.1, 2).toArray();
    given = random.doubles(variables, -1, 1).toArray();
    result = new double[variables];
    rows = new double[blocks * Commodities.NODES + Commodities.ARCS];
    y = random.doubles(rows.length, -1, 1).toArray();
    sweeps =
        kernels.arcSweeps(
            new CostedArcs(Commodities.network(random, blocks), given, new double[0]));
  }

  @TearDown
  public void close() {
    sweeps.close();
    kernels.close();
  }

  @Benchmark
  public double evaluate() {
    return sweeps.evaluate(given, y, rows, result);
  }

  @Benchmark
  public void pushAndPull() {
    sweeps.push(scaling, given, result, rows);
    sweeps.pull(scaling, y, result, rows);
  }
}
