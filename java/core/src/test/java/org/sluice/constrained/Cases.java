package org.sluice.constrained;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.composite.Smooth;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.Oracle;

/** Problems whose minima another method finds. */
final class Cases {
  static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withBackend(Backend.JAVA);

  private Cases() {}

  static double[][] gaussian(int rows, int columns, long seed) {
    var random = new Random(seed);
    return Stream.generate(
            () -> DoubleStream.generate(random::nextGaussian).limit(columns).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  /** Half the squared distance from a centre. */
  static Smooth distanceFrom(double... centre) {
    return (x, gradient) -> {
      Arrays.setAll(gradient, j -> x[j] - centre[j]);
      return Vectors.dot(gradient, gradient) / 2;
    };
  }

  /** The last entry of each piece is its constant. */
  static Smooth affine(double[] piece) {
    return (x, gradient) -> {
      System.arraycopy(piece, 0, gradient, 0, x.length);
      return Vectors.dot(gradient, x) + piece[x.length];
    };
  }

  static Oracle greatestOf(double[][] pieces) {
    return (x, slope) ->
        affine(
                Collections.max(
                    Arrays.asList(pieces),
                    Comparator.comparingDouble(piece -> affine(piece).value(x))))
            .evaluate(x, slope);
  }

  /**
   * Returns the least of the greatest piece plus {@code square |x|^2 / 2}, by the interior point.
   */
  static double leastOfGreatest(double[][] pieces, double square) {
    int dimension = pieces[0].length - 1;
    ProgramBuilder builder = freeColumns(dimension, square);
    int height = builder.column("height").free().cost(1).index();
    for (int i = 0; i < pieces.length; i++) {
      ProgramBuilder.Row row =
          builder.row("piece " + i).add(height, -1).atMost(-pieces[i][dimension]);
      for (int j = 0; j < dimension; j++) {
        row.add(j, pieces[i][j]);
      }
    }
    return ProgramSolver.auto().solve(builder.build(), OPTIONS.withGap(1e-9)).objective();
  }

  static ProgramBuilder freeColumns(int dimension, double square) {
    ProgramBuilder builder = QuadraticProgram.builder();
    IntStream.range(0, dimension)
        .forEach(j -> builder.product(builder.column("x" + j).free().index(), j, square / 2));
    return builder;
  }

  /** The vertices of the unit ball of the sum of magnitudes. */
  static double leastOnDiamond(double[] slope, double[] point) {
    int steepest =
        IntStream.range(0, slope.length)
            .reduce((i, j) -> Math.abs(slope[j]) > Math.abs(slope[i]) ? j : i)
            .orElseThrow();
    point[steepest] = slope[steepest] > 0 ? -1 : 1;
    return 0;
  }
}
