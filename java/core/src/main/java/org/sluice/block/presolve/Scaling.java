package org.sluice.block.presolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Powers of two that bring a model's entries, limits and costs near 1. The scaled model has the
 * rows {@code row A x}, the variables {@code x / column}, and the costs times {@link #objective}.
 */
public final class Scaling {
  private static final int PASSES = 4;

  /** An entry below this share of its line's largest has no say in the line's factor. */
  private static final double NEGLIGIBLE = 1e-4;

  public final double[] row;
  public final double[] column;
  public final double objective;
  public final Model model;

  public Scaling(Model given) {
    StoredMatrix a = given.matrix();
    StoredMatrix all = withCurvatures(a, given.costs().diagonal);
    StoredMatrix byRow = Matrices.transposed(all);
    double[] rows = new double[all.rows];
    column = DoubleList.filled(a.columns, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.setAll(rows, i -> factor(byRow, i, column));
      Arrays.setAll(column, j -> factor(all, j, rows));
    }
    row = Arrays.copyOf(rows, a.rows);
    double size = typicalLimit(given);
    Vectors.scale(row, 1 / size);
    Vectors.scale(column, size);
    Costs costs = given.costs().scaled(column);
    objective = 1 / typical(Vectors.joined(costs.linear, costs.diagonal));
    model =
        new Model(
            costs.times(objective),
            Matrices.scaled(a, row, column),
            given.rows().times(row),
            given.columns().times(inverse(column)));
  }

  /** The roots of Q's diagonal scale with the columns as a row does, and count as one. */
  private static StoredMatrix withCurvatures(StoredMatrix a, double[] diagonal) {
    int[] curved = IntStream.range(0, diagonal.length).filter(j -> diagonal[j] > 0).toArray();
    var roots =
        new StoredMatrix(
            diagonal.length,
            new int[] {0, curved.length},
            curved,
            Arrays.stream(curved).mapToDouble(j -> Math.sqrt(diagonal[j])).toArray());
    return curved.length == 0 ? a : Matrices.above(a, Matrices.transposed(roots));
  }

  /** One over the geometric mean of a line's extreme entries. */
  private static double factor(StoredMatrix matrix, int line, double[] across) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int place = matrix.start[line]; place < matrix.start[line + 1]; place++) {
      double size = Math.abs(matrix.value[place]) * across[matrix.index[place]];
      least = size < least ? size : least;
      most = size > most ? size : most;
    }
    return most > 0
        ? 1 / powerOfTwo(Math.sqrt(most) * Math.sqrt(Math.max(least, NEGLIGIBLE * most)))
        : 1;
  }

  /**
   * Of each interval, the point nearest to 0 tells how large values must be. Failing that, its end.
   */
  private double typicalLimit(Model given) {
    Limits all = given.rows().times(row).then(given.columns().times(inverse(column)));
    double[] forced = all.nearestToZero();
    double allowed = typical(Vectors.joined(all.lower, all.upper));
    return Vectors.largestMagnitude(forced) > 0
        ? Math.min(Math.max(typical(forced), allowed), 1e3 * typical(forced))
        : allowed;
  }

  /** The upper quartile of the sizes that are finite and not 0. */
  private static double typical(double[] values) {
    double[] sizes =
        Arrays.stream(values)
            .map(Math::abs)
            .filter(size -> size > 0 && Double.isFinite(size))
            .toArray();
    return sizes.length == 0 ? 1 : powerOfTwo(Vectors.smallest(sizes, (sizes.length - 1) * 3 / 4));
  }

  private static double powerOfTwo(double size) {
    return Math.scalb(1.0, Math.max(-200, Math.min(200, Math.getExponent(size * Math.sqrt(2)))));
  }

  private static double[] inverse(double[] factors) {
    return Arrays.stream(factors).map(factor -> 1 / factor).toArray();
  }

  /** Returns the original values. Any further entries are left out. */
  public double[] values(double[] x) {
    return Vectors.products(column, x);
  }

  public double[] duals(double[] y) {
    return Vectors.times(1 / objective, Vectors.products(row, y));
  }
}
