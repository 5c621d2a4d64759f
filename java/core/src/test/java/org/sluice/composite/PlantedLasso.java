package org.sluice.composite;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.linalg.DenseMatrix;
import org.sluice.prox.Prox;

/** Section 6 of Nesterov's paper: {@code |A x - b|^2 / 2 + |x|_1} with a known minimum. */
public final class PlantedLasso {
  public final DenseMatrix matrix;
  public final double[] targets;
  public final double[] minimizer;
  public final double minimum;

  /** Each column's square. */
  public final double[] squares;

  public PlantedLasso(int columns, int rows, int nonzeros, long seed) {
    var random = new Random(seed);
    double[] drawn = random.doubles(rows).toArray();
    double[] residual = Vectors.times(1 / Vectors.norm(drawn), drawn);
    double[][] unsorted = new double[columns][];
    Arrays.setAll(unsorted, j -> random.doubles(rows, -1, 1).toArray());
    double[] rank =
        Arrays.stream(unsorted)
            .mapToDouble(each -> -Math.abs(Vectors.dot(each, residual)))
            .toArray();
    double[][] column =
        IntStream.range(0, columns)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> rank[j]))
            .map(j -> unsorted[j])
            .toArray(double[][]::new);
    targets = residual.clone();
    minimizer = new double[columns];
    squares = new double[columns];
    double[] entries = new double[rows * columns];
    for (int j = 0; j < columns; j++) {
      double product = Vectors.dot(column[j], residual);
      double size = Math.abs(product);
      Vectors.scale(
          column[j], j < nonzeros ? 1 / size : size <= 0.1 ? 1 : random.nextDouble() / size);
      minimizer[j] =
          j < nonzeros ? Math.copySign(random.nextDouble(1 / Math.sqrt(nonzeros)), product) : 0;
      Vectors.add(targets, minimizer[j], column[j]);
      squares[j] = Vectors.dot(column[j], column[j]);
      System.arraycopy(column[j], 0, entries, j * rows, rows);
    }
    matrix = DenseMatrix.fromColumns(rows, columns, entries);
    minimum = 0.5 + Arrays.stream(minimizer).map(Math::abs).sum();
  }

  public CompositeProblem problem() {
    return CompositeProblem.of(Smooth.leastSquares(matrix, targets), Prox.l1(1));
  }

  public double[] start() {
    return new double[matrix.columns()];
  }

  public double firstGap() {
    return Vectors.dot(targets, targets) / 2 - minimum;
  }

  /** The greatest eigenvalue of A'A, by the power method, with a margin. */
  public double lipschitz() {
    double[] x = DoubleList.filled(matrix.columns(), 1);
    for (int step = 0; step < 200; step++) {
      matrix.applyTransposed(matrix.times(Vectors.times(1 / Vectors.norm(x), x)), x);
    }
    return 1.01 * Vectors.norm(x);
  }
}
