package org.sluice.block.presolve;

import org.sluice.block.model.Limits;
import org.sluice.internal.Vectors;

/** Takes out rows that are bounds, that always hold, or that hold at only one point. */
final class RowRules {
  /** Limits that miss each other by this share of their terms are taken to meet. */
  private static final double ROUNDING = 1e-13;

  /** A miss by more than this share is no rounding, and none that the check would forgive. */
  private static final double CLEAR = 1e-9;

  private final Reduction state;
  private final Limits rows;
  private final Limits columns;

  RowRules(Reduction state) {
    this.state = state;
    rows = state.rows;
    columns = state.columns;
  }

  /** The least and the greatest activity that the bounds allow, and the size of their terms. */
  record Span(double least, double most, double size) {
    /** Leaves out one column, unless that is -1. */
    static Span of(Reduction.Line row, Limits columns, int without) {
      double least = 0;
      double most = 0;
      double size = 0;
      for (int k = 0; k < row.index.length; k++) {
        if (row.index[k] != without) {
          double first = row.value[k] * columns.lower[row.index[k]];
          double second = row.value[k] * columns.upper[row.index[k]];
          least += Math.min(first, second);
          most += Math.max(first, second);
          double nearer = Math.min(Math.abs(first), Math.abs(second));
          size += Double.isFinite(nearer) ? nearer : 0;
        }
      }
      return new Span(least, most, size);
    }
  }

  void apply(int row) {
    Reduction.Line line = state.row(row);
    Span span = Span.of(line, columns, -1);
    double lower = rows.lower[row];
    double upper = rows.upper[row];
    if (Math.max(span.least - upper, lower - span.most) > CLEAR * Math.max(1, span.size)) {
      state.isDoubtful = true;
    } else if (line.index.length == 0 || (span.least >= lower && span.most <= upper)) {
      state.removeRow(row);
    } else if (span.least >= upper - ROUNDING * span.size) {
      force(row, line, -1);
    } else if (span.most <= lower + ROUNDING * span.size) {
      force(row, line, 1);
    } else if (line.index.length == 1) {
      makeBound(row, line.index[0], line.value[0]);
    }
  }

  /** The dual, of this sign, is the least under which every column wants its bound. */
  private void force(int row, Reduction.Line line, int sign) {
    double[] costs = Vectors.select(state.cost, line.index);
    state.removeRow(row);
    for (int k = 0; k < costs.length; k++) {
      state.fix(
          line.index[k], (sign * line.value[k] > 0 ? columns.upper : columns.lower)[line.index[k]]);
    }
    state.record(
        (x, y) -> {
          double dual = 0;
          for (int k = 0; k < costs.length; k++) {
            dual =
                Math.max(
                    dual, sign * state.reducedCost(line.index[k], costs[k], x, y) / line.value[k]);
          }
          y[row] = sign * dual;
        });
  }

  /** The row takes over a reduced cost that presses on a bound which it gave. */
  private void makeBound(int row, int column, double entry) {
    double lower = (entry > 0 ? rows.lower : rows.upper)[row] / entry;
    double upper = (entry > 0 ? rows.upper : rows.lower)[row] / entry;
    boolean givesLower = lower > columns.lower[column];
    boolean givesUpper = upper < columns.upper[column];
    columns.lower[column] = columns.clamp(column, lower);
    columns.upper[column] = columns.clamp(column, upper);
    double cost = state.cost[column];
    state.removeRow(row);
    state.record(
        (x, y) -> {
          double reduced = state.reducedCost(column, cost, x, y);
          y[row] = (reduced > 0 ? givesLower : givesUpper) ? reduced / entry : 0;
        });
  }
}
