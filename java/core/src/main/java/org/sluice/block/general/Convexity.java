package org.sluice.block.general;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Statement;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.SparseCholeskyKernel;
import org.sluice.kernel.composite.StoredMatrix;

/** The test that a quadratic cost is convex, over the columns that are not fixed. */
public final class Convexity {
  /**
   * With its diagonal scaled to 1, Q may have an eigenvalue this far below 0: files round their
   * numbers.
   */
  private static final double ROUNDING = 1e-9;

  private Convexity() {}

  /**
   * Factorizes Q, unless it is diagonal.
   *
   * @throws UnsuitableProblemException that names a column at fault
   */
  public static void require(Statement program, Supplier<Kernels> kernels) {
    Limits bounds = program.model().columns();
    Costs all = program.model().costs();
    int[] columns =
        IntStream.range(0, bounds.count())
            .filter(j -> !all.isLinear(j) && !bounds.isFixed(j))
            .toArray();
    Costs costs = all.select(columns);
    for (int k = 0; k < columns.length; k++) {
      if (costs.diagonal[k] < 0) {
        throw refusal(
            program,
            columns[k],
            "its square has the factor " + program.sense() * costs.diagonal[k] / 2);
      }
      if (costs.diagonal[k] == 0 && costs.cross.entries(k) > 0) {
        throw refusal(program, columns[k], "it has a product with another column, but no square");
      }
    }
    int[] failed = costs.isSeparable() ? new int[0] : failedPivots(costs, ROUNDING, kernels.get());
    if (failed.length > 0) {
      String remedy =
          IntStream.rangeClosed(-8, -3)
              .filter(power -> failedPivots(costs, Math.pow(10, power), kernels.get()).length == 0)
              .mapToObj(
                  power ->
                      ", though by so little that it may be rounding. Write more digits, or multiply each square's factor by 1 + 1e"
                          + power)
              .findFirst()
              .orElse("");
      throw refusal(
          program,
          columns[failed[0]],
          "its products with other columns outweigh the squares" + remedy);
    }
  }

  private static int[] failedPivots(Costs costs, double raise, Kernels kernels) {
    StoredMatrix q = costs.hessian();
    int[] columnOf = Matrices.columnsOfEntries(q);
    double[] values = Matrices.halved(q, columnOf, 1 + raise);
    try (SparseCholeskyKernel cholesky =
        kernels.sparseCholesky(q.columns, q.index, columnOf, Ordering.AUTOMATIC, 1)) {
      return Arrays.stream(cholesky.factorize(values, 0))
          .filter(j -> costs.diagonal[j] > 0)
          .toArray();
    }
  }

  private static UnsuitableProblemException refusal(Statement program, int column, String reason) {
    return new UnsuitableProblemException(
        "the quadratic cost is not %s, as column '%s' shows: %s. Sluice solves convex problems only"
            .formatted(
                program.maximizes() ? "concave, as a maximum needs" : "convex",
                program.columnNames().apply(column),
                reason));
  }
}
