package org.sluice.kernel.reference;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.kernel.BatchCholesky;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Ordering;
import org.sluice.kernel.Pattern;
import org.sluice.kernel.Pivots;

/** {@link BatchCholesky}, one matrix after another, each a column at a time. */
public final class ReferenceBatchCholesky implements BatchCholesky {
  private static final double GUARD = 1e-14;
  private static final double LEAK = 1e-16;

  private final Shape shape;
  private final Cancellation cancellation;

  // The structure of L below its diagonal, in elimination order.
  private final int[] position;
  private final int[] start;
  private final int[] rows;
  private final int[] columns;
  private final Buckets byRow;

  /** The entries of the shape, by the column of L in which they lie. */
  private final Buckets given;

  private final double[][] below;
  private final double[][] inverseDiagonal;
  private final Readiness readiness = new Readiness();

  public ReferenceBatchCholesky(Shape shape, Cancellation cancellation) {
    this.shape = shape;
    this.cancellation = cancellation;
    Pattern pattern = Pattern.fromEdges(shape.order, shape.first, shape.second);
    Symbolic symbolic =
        Symbolic.analyze(
            pattern,
            ReferenceOrdering.order(pattern, Ordering.AUTOMATIC, cancellation),
            cancellation);
    position = symbolic.position();
    start = symbolic.columnStart();
    rows = symbolic.rows();
    columns = new int[rows.length];
    for (int column = 0; column < shape.order; column++) {
      Arrays.fill(columns, start[column], start[column + 1], column);
    }
    byRow = Buckets.of(shape.order, rows);
    given =
        Buckets.of(
            shape.order,
            shape.first.length,
            k -> Math.min(position[shape.first[k]], position[shape.second[k]]));
    below = new double[shape.matrices][rows.length];
    inverseDiagonal = new double[shape.matrices][shape.order];
  }

  /** Returns the number of entries in one factor. */
  long entries() {
    return (long) rows.length + shape.order;
  }

  @Override
  public int factorize(double[] values, Pivots pivots) {
    shape.checkValues(values);
    readiness.beginFactorization();
    int dropped = 0;
    double[] work = new double[shape.order];
    for (int matrix = 0; matrix < shape.matrices; matrix++) {
      double[] leaks = new double[shape.order];
      for (int column = 0; column < shape.order; column++) {
        cancellation.poll();
        for (int i = given.start(column); i < given.end(column); i++) {
          int k = given.item(i);
          work[Math.max(position[shape.first[k]], position[shape.second[k]])] +=
              values[matrix * shape.first.length + k];
        }
        inverseDiagonal[matrix][column] = eliminate(below[matrix], column, work, leaks, pivots);
        dropped += inverseDiagonal[matrix][column] == 0 ? 1 : 0;
      }
    }
    readiness.completeFactorization();
    return dropped;
  }

  /**
   * Turns the matrix's column in {@code work} into that of L, and returns its inverted diagonal.
   */
  private double eliminate(
      double[] factor, int column, double[] work, double[] leaks, Pivots pivots) {
    double diagonal = work[column];
    for (int i = byRow.start(column); i < byRow.end(column); i++) {
      int inThisRow = byRow.item(i);
      double multiple = factor[inThisRow];
      for (int entry = inThisRow, end = start[columns[inThisRow] + 1]; entry < end; entry++) {
        work[rows[entry]] -= factor[entry] * multiple;
      }
    }
    double weight = 0;
    for (int entry = start[column]; entry < start[column + 1]; entry++) {
      weight -= work[rows[entry]];
    }
    double leak = leaks[column] + LEAK * weight;
    double pivot = pivots == Pivots.GUARDED ? work[column] : weight + leak;
    double floor = pivots == Pivots.GUARDED ? GUARD * diagonal : leak;
    double inverse = pivot > Math.max(0, floor) ? 1 / Math.sqrt(pivot) : 0;
    work[column] = 0;
    for (int entry = start[column]; entry < start[column + 1]; entry++) {
      factor[entry] = work[rows[entry]] * inverse;
      leaks[rows[entry]] -= factor[entry] * (leak * inverse);
      work[rows[entry]] = 0;
    }
    return inverse;
  }

  @Override
  public void solve(double[] x) {
    shape.checkUnknowns(x);
    readiness.requireFactorized();
    double[] work = new double[shape.order];
    for (int matrix = 0; matrix < shape.matrices; matrix++) {
      for (int node = 0; node < shape.order; node++) {
        work[position[node]] = x[matrix * shape.order + node];
      }
      substitute(below[matrix], inverseDiagonal[matrix], work);
      for (int node = 0; node < shape.order; node++) {
        x[matrix * shape.order + node] = work[position[node]];
      }
    }
  }

  private void substitute(double[] factor, double[] inverse, double[] x) {
    for (int column = 0; column < x.length; column++) {
      double solved = x[column] * inverse[column];
      x[column] = solved;
      for (int entry = start[column]; entry < start[column + 1] && solved != 0; entry++) {
        x[rows[entry]] -= factor[entry] * solved;
      }
    }
    for (int column = x.length - 1; column >= 0; column--) {
      double rest = x[column];
      for (int entry = start[column]; entry < start[column + 1]; entry++) {
        rest -= factor[entry] * x[rows[entry]];
      }
      x[column] = rest * inverse[column];
    }
  }

  @Override
  public void close() {}
}
