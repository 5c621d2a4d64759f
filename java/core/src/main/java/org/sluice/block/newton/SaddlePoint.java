package org.sluice.block.newton;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.model.Entries;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.SparseCholeskyKernel;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Solves Newton's equations by one sparse factorization. Most columns are eliminated, with {@code T
 * = inv(Q + H)} and {@code dx = T (force + A' dy)}. Those with costs off the diagonal, and those so
 * long that they would fill {@code A T A'}, are <i>kept</i>. With 1 and 2 for the two kinds, that
 * leaves
 *
 * <pre>
 * [A1 T A1'     A2   ] [dy ]   [rowResidual - A1 T force1]
 * [   A2'    -(Q + H)] [dx2] = [         -force2         ]
 * </pre>
 *
 * Both diagonals are raised a little, which makes the matrix quasi-definite.
 */
final class SaddlePoint implements Inverse {
  /** A column is long if it has more entries than this, and than this multiple of the mean. */
  private static final int LONG = 100;

  private static final double LONG_OVER_MEAN = 10;

  /** A free column's T is huge, and would swamp all that its rows have besides. */
  private static final int LONG_IF_FREE = 10;

  private static final int FACTORIZATIONS = 25;

  /**
   * Shares of the diagonal: that rounding blurs anyway, and that bounds the growth of the factor.
   */
  static final double BLUR = 1e-15;

  static final double SHIFT = 1e-10;

  private final StoredMatrix a;
  private final StoredMatrix cross;
  private final int[] kept;
  private final NormalMatrix normal;
  private final SparseCholeskyKernel cholesky;

  /** The normal matrix, the kept columns' diagonal, and then what never changes. */
  private final double[] values;

  /** T, with 0 for the kept columns. */
  private final double[] scaling;

  private final double[] unknowns;

  SaddlePoint(
      Kernels kernels,
      StoredMatrix a,
      StoredMatrix cross,
      int[] kept,
      int[] border,
      Runnable poll) {
    this.a = a;
    this.cross = cross;
    this.kept = kept;
    int[] place = Matrices.places(a.columns, kept);
    scaling = new double[a.columns];
    unknowns = new double[a.rows + kept.length];
    normal = new NormalMatrix(Matrices.without(a, j -> place[j] >= 0), poll);
    var entries = new Entries();
    for (int k = 0; k < normal.first.length; k++) {
      entries.add(normal.first[k], normal.second[k], 0);
    }
    for (int k = 0; k < kept.length; k++) {
      entries.add(a.rows + k, a.rows + k, 0);
    }
    for (int j : kept) {
      for (int p = a.start[j]; p < a.start[j + 1]; p++) {
        entries.add(a.index[p], a.rows + place[j], a.value[p]);
      }
      for (int p = cross.start[j]; p < cross.start[j + 1]; p++) {
        if (cross.index[p] < j) {
          entries.add(a.rows + place[cross.index[p]], a.rows + place[j], -cross.value[p]);
        }
      }
    }
    values = entries.values.toArray();
    cholesky =
        kernels.sparseCholesky(
            unknowns.length,
            entries.rows.toArray(),
            entries.columns.toArray(),
            Ordering.AUTOMATIC,
            FACTORIZATIONS,
            kept.length,
            border);
  }

  /** Chooses the columns to keep. */
  static int[] keptColumns(Model model) {
    StoredMatrix a = model.matrix();
    double longest = Math.max(LONG, LONG_OVER_MEAN * a.value.length / Math.max(1, a.columns));
    return IntStream.range(0, a.columns)
        .filter(
            j ->
                model.costs().cross.entries(j) > 0
                    || a.entries(j)
                        > (model.columns().isFree(j) && model.costs().isLinear(j)
                            ? LONG_IF_FREE
                            : longest))
        .toArray();
  }

  double flops() {
    return cholesky.flops();
  }

  @Override
  public void factorize(double[] diagonal) {
    for (int j = 0; j < scaling.length; j++) {
      scaling[j] = 1 / diagonal[j];
    }
    for (int j : kept) {
      scaling[j] = 0;
    }
    normal.form(scaling, values);
    for (int row = 0; row < a.rows; row++) {
      values[normal.diagonal(row)] *= 1 + BLUR;
    }
    for (int k = 0; k < kept.length; k++) {
      int j = kept[k];
      values[normal.first.length + k] = -(1 + BLUR) * diagonal[j];
      // A long column is eliminated after its rows, so its vanishing diagonal causes no growth.
      double pivot = cross.entries(j) == 0 ? Math.max(diagonal[j], 1) : diagonal[j];
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        values[normal.diagonal(a.index[place])] += SHIFT * a.value[place] * a.value[place] / pivot;
      }
    }
    cholesky.factorize(values, 0);
  }

  @Override
  public void solve(
      double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy) {
    solve(force, rowResidual, dx, dy);
  }

  /** Finds dy alone, for no force. */
  void solveRows(double[] rowResidual, double[] dy) {
    double[] all = Arrays.copyOf(rowResidual, unknowns.length);
    cholesky.solve(all);
    System.arraycopy(all, 0, dy, 0, dy.length);
  }

  void solve(double[] force, double[] rowResidual, double[] dx, double[] dy) {
    System.arraycopy(rowResidual, 0, unknowns, 0, a.rows);
    for (int j = 0; j < dx.length; j++) {
      if (force[j] != 0) {
        a.addTo(j, -scaling[j] * force[j], unknowns);
      }
    }
    for (int k = 0; k < kept.length; k++) {
      unknowns[a.rows + k] = -force[kept[k]];
    }
    cholesky.solve(unknowns);
    System.arraycopy(unknowns, 0, dy, 0, a.rows);
    for (int j = 0; j < dx.length; j++) {
      dx[j] = scaling[j] * (force[j] + a.dot(j, dy));
    }
    for (int k = 0; k < kept.length; k++) {
      dx[kept[k]] = unknowns[a.rows + k];
    }
  }

  @Override
  public void close() {
    cholesky.close();
  }
}
