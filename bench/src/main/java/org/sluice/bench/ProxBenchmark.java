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
import org.openjdk.jmh.annotations.Warmup;
import org.sluice.Backend;
import org.sluice.prox.ConvexSet;
import org.sluice.prox.Prox;

/**
 * Proximal maps as a user calls them, on a square of entries. Each time includes a copy of the
 * point.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class ProxBenchmark {
  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"l1", "simplex", "variation", "nuclear", "semidefinite"})
  public String map;

  @Param({"12", "100"})
  public int side;

  private Prox function;
  private double[] point;
  private double[] copy;

  @Setup
  public void open() {
    Prox chosen =
        switch (map) {
          case "l1" -> Prox.l1(0.5);
          case "simplex" -> ConvexSet.simplex(1);
          case "variation" -> Prox.totalVariation(0.5);
          case "nuclear" -> Prox.nuclear(1, side, side);
          default -> ConvexSet.semidefinite(side);
        };
    function = chosen.on(backend);
    point = new Random(1).doubles((long) side * side, -1, 1).toArray();
    copy = point.clone();
  }

  @Benchmark
  public double[] apply() {
    System.arraycopy(point, 0, copy, 0, point.length);
    function.apply(copy, 1);
    return copy;
  }
}
