package org.sluice.io.bound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Sum;
import org.sluice.io.input.Inputs;
import org.sluice.io.result.Table;
import org.sluice.io.table.Rows;

/**
 * Columns of least cost are to cover every row. The rows are relaxed, each as {@code -cover <= -1}
 * so that its price is not negative. Each column is a block and a variable.
 */
public final class SetCovering implements BoundInstance {
  private final int rows;
  private final double[] cost;

  /** The rows of column j run from start[j] to start[j + 1]. */
  private final int[] start;

  private final int[] row;

  /** Takes the entries in any order. One that is repeated counts once. */
  SetCovering(int rows, double[] cost, int[] rowOfEntry, int[] columnOfEntry) {
    this.rows = rows;
    this.cost = cost;
    Buckets byColumn = Buckets.of(cost.length, columnOfEntry);
    start = new int[cost.length + 1];
    int[] distinct = new int[rowOfEntry.length];
    int[] lastColumn = IntList.filled(rows, -1);
    int size = 0;
    for (int column = 0; column < cost.length; column++) {
      for (int place = byColumn.start(column); place < byColumn.end(column); place++) {
        int covered = rowOfEntry[byColumn.item(place)];
        if (lastColumn[covered] != column) {
          lastColumn[covered] = column;
          distinct[size++] = covered;
        }
      }
      start[column + 1] = size;
    }
    row = Arrays.copyOf(distinct, size);
  }

  /** Reads either of OR-Library's layouts. */
  public static SetCovering read(Inputs inputs, Path file) throws IOException {
    return CoveringReader.read(Numbers.read(inputs, file));
  }

  @Override
  public int count() {
    return cost.length;
  }

  @Override
  public void solve(int column, double[] prices, Solution solution) {
    double earned = 0;
    for (int place = start[column], end = start[column + 1]; place < end; place++) {
      earned += prices[row[place]];
    }
    if (earned > cost[column]) {
      solution.cost(cost[column]);
      solution.set(column, 1);
      for (int place = start[column]; place < start[column + 1]; place++) {
        solution.use(row[place], -1);
      }
    }
  }

  @Override
  public String sizes() {
    return rows
        + (rows == 1 ? " row and " : " rows and ")
        + count()
        + (count() == 1 ? " column" : " columns");
  }

  @Override
  public double[] limits() {
    return DoubleList.filled(rows, -1);
  }

  @Override
  public double costCeiling() {
    double ceiling = 0;
    for (double own : cost) {
      ceiling += Math.max(0, own);
    }
    return ceiling;
  }

  /** Each row's least cost for one cover: no column earns more than it costs. */
  @Override
  public double[] firstPrices() {
    double[] prices = DoubleList.filled(rows, Double.POSITIVE_INFINITY);
    for (int column = 0; column < count(); column++) {
      double each = Math.max(0, cost[column]) / (start[column + 1] - start[column]);
      for (int place = start[column]; place < start[column + 1]; place++) {
        prices[row[place]] = each < prices[row[place]] ? each : prices[row[place]];
      }
    }
    for (int i = 0; i < rows; i++) {
      prices[i] = Double.isFinite(prices[i]) ? prices[i] : 2 * costCeiling() + 1;
    }
    return prices;
  }

  @Override
  public int entries() {
    return row.length;
  }

  @Override
  public double bound(double[] prices) {
    var bound = new Sum();
    for (double price : prices) {
      bound.add(price);
    }
    for (int column = 0; column < count(); column++) {
      double reduced = cost[column];
      for (int place = start[column]; place < start[column + 1]; place++) {
        reduced -= prices[row[place]];
      }
      bound.add(Math.min(0, reduced));
    }
    return bound.value();
  }

  @Override
  public Activity activity(SparseVector point) {
    var activity = new Activity(limits());
    for (int j = 0; j < point.size(); j++) {
      int column = point.index[j];
      activity.take(point.value[j], cost[column]);
      for (int place = start[column]; place < start[column + 1]; place++) {
        activity.use(row[place], -point.value[j]);
      }
    }
    return activity;
  }

  @Override
  public Table solutionTable() {
    return Table.COVER;
  }

  @Override
  public Rows name(int variable, Rows cells) throws IOException {
    return cells.name(Integer.toString(variable + 1));
  }
}
