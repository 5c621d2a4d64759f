package org.sluice.block.presolve;

import org.sluice.block.model.Limits;
import org.sluice.internal.Vectors;

/** Takes out columns that are fixed, that no row holds back, or that only take up a row's slack. */
final class ColumnRules {
  /** Bounds that differ by less than this share leave no interior. */
  private static final double ROUNDING = 1e-14;

  /** A column passes its cost on only if its entry has this share of the row's largest. */
  private static final double STABLE = 1e-2;

  private final Reduction state;
  private final Limits rows;
  private final Limits columns;

  ColumnRules(Reduction state) {
    this.state = state;
    rows = state.rows;
    columns = state.columns;
  }

  void removeIfFixed(int column) {
    double width = columns.upper[column] - columns.lower[column];
    if (Double.isFinite(width) && width <= ROUNDING * Math.abs(columns.lower[column])) {
      state.fix(column, columns.lower[column]);
    }
  }

  void apply(int column) {
    if (!state.model.costs().isLinear(column)) {
      return;
    }
    Reduction.Line line = state.column(column);
    double cost = state.cost[column];
    if (line.index.length == 0 && cost == 0) {
      state.fix(column, columns.clamp(column, 0));
    } else if (cost >= 0 && mayMove(line, -1)) {
      moveAway(column, line, -1);
    } else if (cost <= 0 && mayMove(line, 1)) {
      moveAway(column, line, 1);
    } else if (line.index.length == 1) {
      absorb(column, line.index[0], line.value[0]);
    }
  }

  private boolean mayMove(Reduction.Line line, int direction) {
    for (int k = 0; k < line.index.length; k++) {
      if (Double.isFinite(
          (direction * line.value[k] > 0 ? rows.upper : rows.lower)[line.index[k]])) {
        return false;
      }
    }
    return true;
  }

  /** A column that may move for ever at no cost can satisfy all its rows alone. */
  private void moveAway(int column, Reduction.Line line, int direction) {
    double bound = (direction > 0 ? columns.upper : columns.lower)[column];
    if (Double.isFinite(bound)) {
      if (state.cost[column] != 0
          || bound == columns.clamp(column, 0)) { // A far bound costs digits.
        state.fix(column, bound);
      }
    } else if (state.cost[column] != 0) {
      state.isDoubtful = true;
    } else {
      state.fix(column, columns.clamp(column, 0));
      for (int k = 0; k < line.index.length; k++) {
        recordFilling(column, line.index[k], line.value[k]);
        state.removeRow(line.index[k]);
      }
    }
  }

  /**
   * A column in one row widens that row's limits. If it has a cost, the row must be an equation
   * that keeps it within its bounds: it is then replaced by the row's other columns.
   */
  private void absorb(int column, int row, double entry) {
    double price = state.cost[column] / entry;
    double lower = rows.lower[row] - entry * (entry > 0 ? columns.upper : columns.lower)[column];
    double upper = rows.upper[row] - entry * (entry > 0 ? columns.lower : columns.upper)[column];
    if (price != 0) {
      if (!rows.isFixed(row) || !isImplied(column, row, entry, lower, upper)) {
        return;
      }
      Reduction.Line line = state.row(row);
      for (int k = 0; k < line.index.length; k++) {
        state.cost[line.index[k]] -= price * line.value[k];
      }
      state.constant += price * rows.lower[row];
      state.record((x, y) -> y[row] += price);
    }
    state.fix(column, 0);
    recordFilling(column, row, entry);
    rows.lower[row] = lower;
    rows.upper[row] = upper;
    if (price != 0) {
      state.removeRow(row);
    }
  }

  private boolean isImplied(int column, int row, double entry, double lower, double upper) {
    Reduction.Line line = state.row(row);
    RowRules.Span others = RowRules.Span.of(line, columns, column);
    return others.least() >= lower
        && others.most() <= upper
        && Math.abs(entry) >= STABLE * Vectors.largestMagnitude(line.value);
  }

  /** On the way back, the removed column moves from its fixed value as far as the row needs. */
  private void recordFilling(int column, int row, double entry) {
    Reduction.Line others = state.row(row);
    Limits limits = rows.select(new int[] {row});
    double base = state.fixedValue(column);
    state.record(
        (x, y) -> {
          double activity = others.dot(x) + entry * (x[column] - base);
          x[column] =
              columns.clamp(column, x[column] + (limits.clamp(0, activity) - activity) / entry);
        });
  }
}
