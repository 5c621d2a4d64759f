package org.sluice.block.newton;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sluice.block.ProgramInteriorPoint;
import org.sluice.block.model.Matrices;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.kernel.reference.ConjugateGradientLoop;

/**
 * Castro's scheme (<i>A specialized interior-point algorithm for multicommodity network flows</i>)
 * for any blocks. Their rows are factorized. The duals v of the linking rows L are found by
 * conjugate gradients on the Schur complement: {@code S v = L dx}, where dx answers the force
 * {@code L' v} within the blocks' rows. Without those rows S would be {@code D = L inv(Q + H) L'},
 * which is factorized too, and gives the preconditioner: a power series in {@code I - inv(D) S},
 * times inv(D).
 *
 * <p>The series fails near the optimum, on the rows that are tight. The hybrid then factorizes
 * those with the blocks, and in the end all rows if it must.
 */
final class Schur implements Inverse {
  /**
   * A solve may take this many steps before the tight rows are chosen anew, and this many after.
   */
  private static final int PATIENCE = 30;

  private static final int LAST_PATIENCE = 150;
  private static final int MOST_STEPS = 1000;

  /** A row is tight if the columns that are in no other row have less than this share of D. */
  private static final double TIGHT = 0.3;

  private final StoredMatrix a;
  private final BiFunction<StoredMatrix, int[], SaddlePoint> analyze;
  private final int[] linking;
  private final Plan plan;
  private Split split;
  private double[] diagonal = {};
  private boolean isSplitFresh;

  Schur(
      StoredMatrix a,
      BiFunction<StoredMatrix, int[], SaddlePoint> analyze,
      int[] linking,
      Plan plan) {
    this.a = a;
    this.analyze = analyze;
    this.linking = linking;
    this.plan = plan;
    split = new Split(linking);
  }

  @Override
  public double shareOfTolerance() {
    return 1;
  }

  /** Returns the work of factorizing the blocks and D. */
  double flops() {
    return split.blocks.flops() + split.series.flops();
  }

  @Override
  public void factorize(double[] newDiagonal) {
    diagonal = newDiagonal;
    isSplitFresh = false;
    split.factorize();
  }

  @Override
  public void solve(
      double[] force, double[] rowResidual, double[] tolerance, double[] dx, double[] dy) {
    boolean isHybrid = plan.preconditioner() != ProgramInteriorPoint.Preconditioner.SERIES;
    while (!split.solve(
            force,
            rowResidual,
            tolerance,
            dx,
            dy,
            !isHybrid ? MOST_STEPS : isSplitFresh ? LAST_PATIENCE : PATIENCE)
        && isHybrid) {
      split.close();
      split = new Split(isSplitFresh ? new int[0] : looseRows());
      isSplitFresh = true;
      split.factorize();
    }
  }

  private int[] looseRows() {
    double[] all = new double[a.rows];
    double[] own = new double[a.rows];
    for (int j = 0; j < a.columns; j++) {
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        double term = a.value[place] * a.value[place] / diagonal[j];
        all[a.index[place]] += term;
        own[a.index[place]] += a.entries(j) == 1 ? term : 0;
      }
    }
    return Arrays.stream(linking).filter(row -> own[row] >= TIGHT * all[row]).toArray();
  }

  @Override
  public void close() {
    split.close();
  }

  /** The <i>outer</i> rows, which are left to conjugate gradients, and the <i>inner</i> ones. */
  private final class Split {
    final int[] outer;
    final int[] inner;
    final StoredMatrix linksByRow;
    final SaddlePoint blocks;
    final SaddlePoint series;

    // Room for one solve within the blocks.
    final double[] push = new double[a.columns];
    final double[] move = new double[a.columns];

    Split(int[] outer) {
      this.outer = outer;
      int[] place = Matrices.places(a.rows, outer);
      inner = IntStream.range(0, a.rows).filter(row -> place[row] < 0).toArray();
      StoredMatrix links = Matrices.selectRows(a, outer);
      linksByRow = Matrices.transposed(links);
      blocks =
          analyze.apply(
              Matrices.selectRows(a, inner),
              Arrays.stream(linking)
                  .filter(row -> place[row] < 0)
                  .map(row -> Arrays.binarySearch(inner, row))
                  .toArray());
      series = analyze.apply(links, new int[0]);
    }

    void factorize() {
      blocks.factorize(diagonal);
      series.factorize(diagonal);
    }

    /** Tells whether the tolerances were met within the steps. */
    boolean solve(
        double[] force,
        double[] rowResidual,
        double[] tolerance,
        double[] dx,
        double[] dy,
        int steps) {
      double[] innerResidual = Vectors.select(rowResidual, inner);
      double[] innerDuals = new double[inner.length];
      blocks.solve(force, innerResidual, dx, innerDuals);
      double[] duals = Vectors.select(dy, outer);
      double[] left =
          Vectors.plus(
              Vectors.select(rowResidual, outer), -1, Matrices.transposeTimes(linksByRow, dx));
      boolean isMet = iterate(left, Vectors.select(tolerance, outer), duals, steps);
      if (Vectors.largestMagnitude(duals) > 0) {
        blocks.solve(
            Vectors.plus(force, 1, Matrices.times(linksByRow, duals)),
            innerResidual,
            dx,
            innerDuals);
      }
      Vectors.scatter(innerDuals, inner, dy);
      Vectors.scatter(duals, outer, dy);
      return isMet;
    }

    private boolean iterate(double[] left, double[] tolerance, double[] duals, int steps) {
      var loop = new ConjugateGradientLoop(this::multiply, this::precondition, left, duals);
      while (IntStream.range(0, left.length)
          .anyMatch(i -> Math.abs(loop.residual()[i]) > tolerance[i])) {
        if (loop.steps() >= steps || !loop.step()) {
          return false;
        }
      }
      return true;
    }

    private void multiply(double[] v, double[] product) {
      if (Vectors.largestMagnitude(v) == 0) {
        Arrays.fill(product, 0);
        return;
      }
      linksByRow.times(v, push);
      blocks.solve(push, new double[inner.length], move, new double[inner.length]);
      linksByRow.transposeTimes(move, product);
    }

    private void precondition(double[] residual, double[] result) {
      series.solveRows(residual, result);
      double[] product = new double[outer.length];
      double[] term = new double[outer.length];
      for (int order = 0; order < plan.seriesOrder(); order++) {
        multiply(result, product);
        series.solveRows(Vectors.plus(residual, -1, product), term);
        Vectors.add(result, 1, term);
      }
    }

    void close() {
      blocks.close();
      series.close();
    }
  }
}
