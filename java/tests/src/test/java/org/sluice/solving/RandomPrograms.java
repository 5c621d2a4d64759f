package org.sluice.solving;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.QuadraticProgram;

/**
 * Small programs with every kind of row and bound, and the traps that presolve and scaling must
 * survive.
 */
final class RandomPrograms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  record Instance(QuadraticProgram program, double optimum) {}

  private final Random random;
  private final int blocks;
  private final int width;
  private final int height;
  private final double[][] a;
  private final double[][] q;
  private final double[] x;

  private RandomPrograms(long seed, int blocks, boolean isQuadratic) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.blocks = blocks;
    width = 1 + random.nextInt(blocks > 1 ? 8 : 25);
    height = random.nextInt(blocks > 1 ? 4 : 20) + (blocks > 1 ? 1 : 0);
    a = new double[blocks * height + (blocks > 1 ? 1 + random.nextInt(4) : 0)][blocks * width];
    q = new double[blocks * width][blocks * width];
    x = random.ints(q.length, -5, 6).asDoubleStream().toArray();
    double density = random.nextDouble(blocks > 1 ? 0.4 : 0.1, 0.7);
    for (int i = 0; i < a.length; i++) {
      boolean repeats = i % Math.max(1, height) > 0 && random.nextInt(10) == 0;
      for (int j = 0; j < x.length; j++) {
        boolean mayBeSet = i >= blocks * height || i / height == j / width;
        a[i][j] =
            repeats
                ? 2 * a[i - 1][j]
                : j % width == 5
                    ? -a[i][j - 1]
                    : mayBeSet && random.nextDouble() < density ? random.nextInt(-4, 5) : 0;
      }
    }
    for (int square = isQuadratic ? 1 + random.nextInt(x.length) : 0; square > 0; square--) {
      int first = random.nextInt(x.length);
      int second = first / width * width + random.nextInt(width);
      double factor = random.nextInt(-2, 3);
      q[first][first] += 1;
      q[second][second] += factor * factor;
      q[first][second] += factor;
      q[second][first] += factor;
    }
  }

  /**
   * Plants a point and duals that meet the conditions of optimality, often degenerately. Rows and
   * columns are scaled by up to so many digits.
   */
  static Instance planted(long seed, int blocks, boolean isQuadratic, int digits) {
    return new RandomPrograms(seed, blocks, isQuadratic).build(false, digits);
  }

  /** The same with some limits and costs changed, so that it may be infeasible or unbounded. */
  static QuadraticProgram disturbed(long seed, int blocks, boolean isQuadratic, int digits) {
    return new RandomPrograms(seed, blocks, isQuadratic).build(true, digits).program;
  }

  private Instance build(boolean isDisturbed, int digits) {
    ProgramBuilder builder = QuadraticProgram.builder();
    double sense = random.nextInt(4) == 0 ? -1 : 1;
    var scales = new Random(random.nextLong());
    double[] unit =
        scales
            .doubles(x.length, -1, 1)
            .map(power -> Math.scalb(1.0, (int) (3.4 * digits * power)))
            .toArray();
    double[] y =
        random
            .ints(a.length, -3, 4)
            .map(dual -> random.nextInt(3) == 0 ? 0 : dual)
            .asDoubleStream()
            .toArray();
    double optimum = 7;
    for (int j = 0; j < x.length; j++) {
      double reduced = random.nextBoolean() ? 0 : random.nextInt(-3, 4);
      double cost =
          reduced
              - dot(q[j], x)
              + (isDisturbed && random.nextInt(8) == 0 ? random.nextInt(-5, 6) : 0);
      for (int i = 0; i < a.length; i++) {
        cost += a[i][j] * y[i];
      }
      optimum += x[j] * (cost + dot(q[j], x) / 2);
      builder
          .column("x" + j)
          .cost(sense * cost * unit[j])
          .between((x[j] - room(reduced > 0)) / unit[j], (x[j] + room(reduced < 0)) / unit[j]);
      for (int k = 0; k <= j; k++) {
        builder.product(j, k, sense * q[j][k] * unit[j] * unit[k] / (j == k ? 2 : 1));
      }
    }
    for (int i = 0; i < a.length; i++) {
      double scale = Math.scalb(1.0, (int) (3.4 * digits * scales.nextDouble(-1, 1)));
      double activity =
          dot(a[i], x) + (isDisturbed && random.nextInt(8) == 0 ? random.nextInt(-20, 21) : 0);
      ProgramBuilder.Row row =
          builder
              .row("r" + i)
              .between(scale * (activity - room(y[i] > 0)), scale * (activity + room(y[i] < 0)));
      for (int j = 0; j < x.length; j++) {
        row.add(j, scale * a[i][j] * unit[j]);
      }
      if (blocks > 1 && i < blocks * height) {
        row.inBlock(i / height);
      }
    }
    builder.constantCost(sense * 7);
    return new Instance((sense < 0 ? builder.maximize() : builder).build(), sense * optimum);
  }

  private double room(boolean isPressed) {
    int kind = random.nextInt(6);
    return isPressed || kind == 0 ? 0 : kind < 3 ? random.nextInt(1, 10) : INFINITY;
  }

  private static double dot(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(j -> left[j] * right[j]).sum();
  }
}
