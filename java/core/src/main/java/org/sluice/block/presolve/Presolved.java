package org.sluice.block.presolve;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/**
 * A smaller model, and the way from its answers to those of the original. The rules are from
 * Andersen and Andersen, <i>Presolving in linear programming</i>. None changes an entry, so blocks
 * stay blocks.
 */
public final class Presolved {
  private static final int MOST_PASSES = 30;

  public final Model model;

  /** The original rows that are left. */
  public final int[] rows;

  private final int[] columns;
  private final Reduction state;

  private Presolved(Reduction state) {
    this.state = state;
    rows = IntStream.range(0, state.rows.count()).filter(row -> !state.isRowGone[row]).toArray();
    columns =
        IntStream.range(0, state.columns.count()).filter(j -> !state.isColumnGone[j]).toArray();
    model =
        new Model(
            state.costs().select(columns),
            Matrices.select(state.model.matrix(), rows, columns),
            state.rows.select(rows),
            state.columns.select(columns));
  }

  /** Takes out only what an interior point can't have: fixed columns, and rows without limits. */
  public static Presolved least(Model model) {
    return of(model, 0, () -> {});
  }

  public static Presolved of(Model model, Runnable poll) {
    return of(model, MOST_PASSES, poll);
  }

  private static Presolved of(Model model, int passes, Runnable poll) {
    var state = new Reduction(model);
    var rowRules = new RowRules(state);
    var columnRules = new ColumnRules(state);
    forEachLeft(state.isColumnGone, columnRules::removeIfFixed);
    for (int pass = 0, before = -1; pass < passes && state.changes > before; pass++) {
      poll.run();
      before = state.changes;
      forEachLeft(state.isRowGone, rowRules::apply);
      forEachLeft(state.isColumnGone, columnRules::removeIfFixed);
      if (pass == 0) {
        ParallelColumns.merge(state);
      }
      forEachLeft(state.isColumnGone, columnRules::apply);
    }
    forEachLeft(
        state.isRowGone,
        row -> {
          if (state.rows.isFree(row) || state.row(row).index.length == 0) {
            state.isDoubtful |= state.rows.violation(row, 0) > Tolerance.ofRows(0);
            state.removeRow(row);
          }
        });
    return new Presolved(state);
  }

  private static void forEachLeft(boolean[] isGone, IntConsumer rule) {
    for (int index = 0; index < isGone.length; index++) {
      if (!isGone[index]) {
        rule.accept(index);
      }
    }
  }

  /** Tells whether the original seems infeasible or unbounded. That proves nothing. */
  public boolean isDoubtful() {
    return state.isDoubtful;
  }

  /** Returns the checked answer to the original, as STALLED. */
  public Verdict restore(double[] x, double[] y) {
    double[] values = state.fixedValues();
    double[] duals = new double[state.rows.count()];
    Vectors.scatter(x, columns, values);
    Vectors.scatter(y, rows, duals);
    state.undo(values, duals);
    return Verdict.of(Status.STALLED, state.model, values, duals);
  }
}
