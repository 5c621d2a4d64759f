package org.sluice.kernel.reference.composite;

import java.util.Arrays;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.composite.MatrixChecks;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.kernel.reference.ReferenceDenseCholesky;

/** Products and models, column by column. */
public final class ReferenceMatrix implements MatrixKernel {
  private final StoredMatrix matrix;
  private final Cancellation cancellation;
  private final MatrixChecks checks;
  private int[] selected = {};
  private double[] rowWeights = {};
  private double[] diagonal = {};
  private double[][] gram = {};

  public ReferenceMatrix(StoredMatrix matrix, Cancellation cancellation) {
    this.matrix = matrix;
    this.cancellation = cancellation;
    checks = new MatrixChecks(matrix);
  }

  @Override
  public void times(double[] x, double[] result) {
    checks.product(x, result);
    matrix.times(x, result);
  }

  @Override
  public void transposeTimes(double[] y, double[] result) {
    checks.product(result, y);
    matrix.transposeTimes(y, result);
  }

  @Override
  public double[] squares() {
    double[] squares = new double[matrix.columns];
    Arrays.setAll(
        squares,
        j ->
            Arrays.stream(matrix.value, matrix.start[j], matrix.start[j + 1])
                .map(entry -> entry * entry)
                .sum());
    return squares;
  }

  @Override
  public double[] select(int[] columns, double[] weights) {
    checks.select(columns, weights);
    selected = columns.clone();
    rowWeights = weights.clone();
    diagonal = new double[columns.length];
    for (int j = 0; j < columns.length; j++) {
      for (int place = matrix.start[columns[j]]; place < matrix.start[columns[j] + 1]; place++) {
        diagonal[j] +=
            weights[matrix.row(columns[j], place)] * matrix.value[place] * matrix.value[place];
      }
    }
    return diagonal.clone();
  }

  /** {@code y += factor D column}. */
  private void addWeighted(int column, double factor, double[] y) {
    for (int place = matrix.start[column]; place < matrix.start[column + 1]; place++) {
      int row = matrix.row(column, place);
      y[row] += factor * rowWeights[row] * matrix.value[place];
    }
  }

  @Override
  public int sweep(
      double[] x,
      double[] dual,
      double[] penalty,
      double l1,
      double l2,
      double tolerance,
      int mostSweeps) {
    checks.sweep(x, dual, penalty);
    int sweeps = 0;
    for (boolean moves = true; moves && sweeps++ < mostSweeps; ) {
      cancellation.poll();
      moves = false;
      for (int j = 0; j < selected.length; j++) {
        double curvature = diagonal[j] + l2 * penalty[j];
        double pull = diagonal[j] * x[j] - matrix.dot(selected[j], dual);
        double next = ReferenceProx.soft(pull, l1 * penalty[j]) / curvature;
        if (diagonal[j] > 0 && next != x[j]) {
          moves |= Math.abs(next - x[j]) * curvature > tolerance * Math.sqrt(diagonal[j]);
          addWeighted(selected[j], next - x[j], dual);
          x[j] = next;
        }
      }
    }
    return sweeps;
  }

  @Override
  public void formGram() {
    checks.formGram(this::multiplyColumns);
  }

  private void multiplyColumns() {
    gram = new double[selected.length][selected.length];
    double[] weighted = new double[matrix.rows];
    for (int j = 0; j < selected.length; j++) {
      cancellation.poll();
      Arrays.fill(weighted, 0);
      addWeighted(selected[j], 1, weighted);
      for (int i = j; i < selected.length; i++) {
        gram[j][i] = matrix.dot(selected[i], weighted);
        gram[i][j] = gram[j][i];
      }
    }
  }

  @Override
  public void gramTimes(double[] x, double[] result) {
    checks.gramTimes(x, result);
    Arrays.setAll(result, i -> Vectors.dot(gram[i], x));
  }

  @Override
  public void solveFace(int[] face, double[] added, double[] rhs) {
    checks.solveFace(face, added, rhs);
    int order = face.length;
    double[] part = new double[order * order];
    Arrays.setAll(
        part,
        at ->
            gram[face[at / order]][face[at % order]]
                + (at % (order + 1) == 0 ? added[at / order] : 0));
    try (var cholesky = new ReferenceDenseCholesky(order, cancellation)) {
      cholesky.factorize(part, new double[order]);
      cholesky.solve(rhs);
    }
  }

  @Override
  public void close() {
    gram = new double[0][];
  }
}
