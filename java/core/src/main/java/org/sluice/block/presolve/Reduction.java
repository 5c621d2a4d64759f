package org.sluice.block.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.kernel.composite.StoredMatrix;

/** A model while rows and columns are taken out of it, and the way back. */
final class Reduction {
  /** Turns an answer to the model after a step into one before it. */
  interface Undo {
    void apply(double[] x, double[] y);
  }

  /** What is left of a row or a column. */
  static final class Line {
    final int[] index;
    final double[] value;

    private Line(StoredMatrix matrix, int line, int count, boolean[] isGone) {
      index = new int[count];
      value = new double[count];
      for (int place = matrix.start[line], k = 0; k < count; place++) {
        if (!isGone[matrix.index[place]]) {
          index[k] = matrix.index[place];
          value[k++] = matrix.value[place];
        }
      }
    }

    double dot(double[] x) {
      double sum = 0;
      for (int k = 0; k < index.length; k++) {
        sum += value[k] * x[index[k]];
      }
      return sum;
    }
  }

  final Model model;
  final Limits rows;
  final Limits columns;
  final double[] cost;
  final boolean[] isRowGone;
  final boolean[] isColumnGone;
  double constant;
  int changes;

  /** A reduction has met limits that seem to contradict each other, or a ray. */
  boolean isDoubtful;

  private final StoredMatrix byRow;
  private final int[] rowLength;
  private final int[] columnLength;

  /** The values of the fixed columns, and 0 for the others. */
  private final double[] fixed;

  private final List<Undo> steps = new ArrayList<>();

  Reduction(Model model) {
    this.model = model;
    rows = model.rows().copy();
    columns = model.columns().copy();
    cost = model.costs().linear.clone();
    byRow = Matrices.transposed(model.matrix());
    rowLength = IntStream.range(0, rows.count()).map(byRow::entries).toArray();
    columnLength = IntStream.range(0, columns.count()).map(model.matrix()::entries).toArray();
    isRowGone = new boolean[rows.count()];
    isColumnGone = new boolean[columns.count()];
    fixed = new double[columns.count()];
  }

  Line row(int row) {
    return new Line(byRow, row, rowLength[row], isColumnGone);
  }

  Line column(int column) {
    return new Line(model.matrix(), column, columnLength[column], isRowGone);
  }

  void record(Undo step) {
    steps.add(step);
  }

  /** Its dual is 0, unless a recorded step sets it. */
  void removeRow(int row) {
    isRowGone[row] = true;
    changes++;
    for (int place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      columnLength[byRow.index[place]]--;
    }
  }

  /** Moves a column's part in each row to the limits. A recorded step may add to its value. */
  void fix(int column, double value) {
    isColumnGone[column] = true;
    fixed[column] = value;
    constant += cost[column] * value;
    changes++;
    StoredMatrix a = model.matrix();
    for (int place = a.start[column]; place < a.start[column + 1]; place++) {
      rowLength[a.index[place]]--;
      rows.lower[a.index[place]] -= a.value[place] * value;
      rows.upper[a.index[place]] -= a.value[place] * value;
    }
  }

  /** Returns a column's reduced cost, given the linear cost that it had at some step. */
  double reducedCost(int column, double costThen, double[] x, double[] y) {
    return costThen + model.costs().bend(column, x) - model.matrix().dot(column, y);
  }

  /** Returns the costs of all columns, where those of the fixed ones have become constant. */
  Costs costs() {
    Costs bends = model.costs().withLinear(model.costs().constant, new double[cost.length]);
    double[] linear = new double[cost.length];
    Arrays.setAll(linear, j -> cost[j] + bends.bend(j, fixed));
    return bends.withLinear(constant + bends.value(fixed), linear);
  }

  double fixedValue(int column) {
    return fixed[column];
  }

  double[] fixedValues() {
    return fixed.clone();
  }

  void undo(double[] x, double[] y) {
    for (int step = steps.size() - 1; step >= 0; step--) {
      steps.get(step).apply(x, y);
    }
  }
}
