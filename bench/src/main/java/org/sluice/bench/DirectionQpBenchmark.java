package org.sluice.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.bundle.DirectionTerms;

/**
 * The programs that a proximal bundle method meets on a maximum of random linear functions, each
 * solved from the last one's solution, or from nothing. A score is the time for all of them.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open.
public class DirectionQpBenchmark {
  private static final int PIECES_PER_VARIABLE = 5;

  @Param({"OPENBLAS", "JAVA"})
  public Backend backend;

  @Param({"50", "150"})
  public int dimension;

  private final List<SparseVector> slopes = new ArrayList<>();
  private final List<DirectionTerms> programs = new ArrayList<>();
  private Kernels kernels;

  /** Runs the method until it promises less than 1e-6, and records its programs. */
  @Setup
  public void open() {
    kernels = Backends.open(backend, 1);
    var random = new Random(1);
    double[][] pieces = new double[PIECES_PER_VARIABLE * dimension][];
    Arrays.setAll(pieces, j -> random.doubles(dimension, -1, 1).toArray());
    double[] constant = random.doubles(pieces.length).toArray();
    double[] lower = DoubleList.filled(dimension, Double.NEGATIVE_INFINITY);
    double[] upper = DoubleList.filled(dimension, Double.POSITIVE_INFINITY);
    double[] centre = random.doubles(dimension, -1, 1).toArray();
    double[] direction = new double[dimension];
    double level = Double.POSITIVE_INFINITY;
    var met = new IntList();
    try (DirectionQp program = kernels.directionQp(dimension, 1)) {
      double promise = Double.POSITIVE_INFINITY;
      for (int step = 0; promise > 1e-6; step++) {
        double[] trial = Vectors.plus(centre, 1, direction);
        double[] values = new double[pieces.length];
        Arrays.setAll(values, j -> constant[j] + Vectors.dot(pieces[j], trial));
        int top =
            IntStream.range(0, values.length)
                .reduce((i, j) -> values[j] > values[i] ? j : i)
                .orElseThrow();
        if (step == 0 || values[top] < level - 0.1 * promise) {
          centre = trial;
          level = values[top];
        }
        met.add(top);
        slopes.add(SparseVector.of(pieces[top]));
        double[] offset = new double[met.size()];
        for (int j = 0; j < offset.length; j++) {
          offset[j] = level - constant[met.get(j)] - slopes.get(j).dot(centre);
        }
        programs.add(new DirectionTerms(offset, new double[] {1}, 1, lower, upper));
        solve(program, step, step, direction);
        promise =
            IntStream.rangeClosed(0, step)
                .mapToDouble(j -> offset[j] - slopes.get(j).dot(direction))
                .min()
                .orElseThrow();
      }
    }
  }

  /** Adds the cuts from {@code first} to {@code step}, and solves that step's program. */
  private int solve(DirectionQp program, int first, int step, double[] direction) {
    program.add(new Cuts(new int[step + 1 - first], slopes.subList(first, step + 1)));
    return program.solve(programs.get(step), new double[step + 1], direction);
  }

  @TearDown
  public void close() {
    kernels.close();
  }

  @Benchmark
  public int warm() {
    int steps = 0;
    try (DirectionQp program = kernels.directionQp(dimension, 1)) {
      for (int step = 0; step < programs.size(); step++) {
        steps += solve(program, step, step, new double[dimension]);
      }
    }
    return steps;
  }

  @Benchmark
  public int cold() {
    int steps = 0;
    for (int step = 0; step < programs.size(); step++) {
      try (DirectionQp program = kernels.directionQp(dimension, 1)) {
        steps += solve(program, 0, step, new double[dimension]);
      }
    }
    return steps;
  }
}
