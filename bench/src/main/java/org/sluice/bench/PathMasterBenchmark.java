package org.sluice.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathSchur;
import org.sluice.kernel.paths.PathShifts;

/**
 * The kernels of a master problem over paths, with ten commodities of three paths for each link.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class PathMasterBenchmark {
  private static final int PATHS = 3;
  private static final int ENTRIES = 8;

  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"500", "2000"})
  public int links;

  private Kernels kernels;
  private PathSchur schur;
  private PathShifts shifts;
  private double[] byColumn;
  private double[] ones;

  @Setup
  public void open() {
    var random = new Random(1);
    int blocks = 10 * links;
    int entries = blocks * PATHS * ENTRIES;
    var matrix =
        new PathColumns(
            IntStream.rangeClosed(0, blocks).map(block -> block * PATHS).toArray(),
            IntStream.rangeClosed(0, blocks * PATHS).map(column -> column * ENTRIES).toArray(),
            random.ints(entries, 0, links).toArray(),
            IntStream.range(0, entries).mapToDouble(entry -> entry % 2 == 0 ? 1 : -1).toArray(),
            links);
    byColumn = random.doubles(matrix.columns(), 0.1, 2).toArray();
    ones = new double[matrix.rows()];
    Arrays.fill(ones, 1);
    kernels = Backends.open(backend, Runtime.getRuntime().availableProcessors());
    schur = kernels.pathSchur(matrix);
    shifts = kernels.pathShifts(matrix);
    schur.factorize(byColumn);
  }

  @TearDown
  public void close() {
    shifts.close();
    schur.close();
    kernels.close();
  }

  @Benchmark
  public void factorize() {
    schur.factorize(byColumn);
  }

  @Benchmark
  public double[] solve() {
    double[] dx = new double[byColumn.length];
    schur.solve(byColumn, ones, ones, dx, new double[ones.length]);
    return dx;
  }

  @Benchmark
  public double[] sweep() {
    double[] flow = byColumn.clone();
    shifts.sweep(
        byColumn, Arrays.copyOf(ones, links), Double.POSITIVE_INFINITY, flow, new double[links]);
    return flow;
  }
}
