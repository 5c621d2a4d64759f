package org.sluice.io.bound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Tolerance;
import org.sluice.io.FileFormatException;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Proof;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.Table;
import org.sluice.io.result.Tabulation;
import org.sluice.io.result.options.Form;
import org.sluice.io.table.Rows;
import org.sluice.io.table.TableCursor;
import org.sluice.nonsmooth.LagrangianBound;

/** A Lagrangian bound, recomputed on the instance's own data, with its tables. */
public final class BoundAnswer extends Tabulation {
  public final double[] prices;
  public final Status status;
  public final Figures figures;

  /** Why the data do not bear out the method's status. It has then stalled. */
  public final List<String> faults;

  private final BoundInstance instance;
  private final SparseVector point;

  /** Null if the run stopped before it had recovered a point. */
  private final @Nullable Activity activity;

  public BoundAnswer(BoundInstance instance, LagrangianBound found, double gap) {
    this.instance = instance;
    prices = found.prices();
    for (int row = 0; row < prices.length; row++) {
      prices[row] /= instance.unit(row);
    }
    int[] support = found.support();
    point = new SparseVector(support, new double[support.length]);
    for (int place = 0; place < support.length; place++) {
      point.value[place] = found.value(support[place]);
    }
    activity = Double.isNaN(found.objective()) ? null : instance.activity(point);
    double bound = instance.bound(prices);
    double cost = activity == null ? Double.NaN : activity.cost();
    double violation = activity == null ? Double.NaN : activity.infeasibility();
    figures = new Figures(cost, bound, Tolerance.relative(cost - bound, cost), violation, 0);
    faults = Proof.faultsOf(figures, found.status(), gap, "a row");
    if (found.status() == Status.INFEASIBLE && !(bound > instance.costCeiling())) {
      faults.add("the bound does not pass the greatest cost");
    }
    status = faults.isEmpty() ? found.status() : Status.STALLED;
  }

  /** Reads the multipliers of a stored result, of any status. */
  public static double[] readPrices(Path folder, BoundInstance instance) throws IOException {
    new StoredResult(folder).require(Form.BOUND);
    int rows = instance.limits().length;
    var prices = new DoubleList();
    try (TableCursor table = Table.MULTIPLIERS.open(folder)) {
      while (table.next()) {
        prices.add(table.amount(1));
      }
    }
    if (prices.size() != rows) {
      throw new FileFormatException(
          folder,
          "the result has " + prices.size() + " multipliers, but this instance needs " + rows);
    }
    return IntStream.range(0, rows)
        .mapToDouble(row -> prices.get(row) * instance.unit(row))
        .toArray();
  }

  @Override
  protected Set<Table> tables() {
    return activity == null
        ? EnumSet.of(Table.MULTIPLIERS)
        : EnumSet.of(Table.MULTIPLIERS, instance.solutionTable());
  }

  @Override
  protected void emit(Table table, Rows rows) throws IOException {
    if (table == Table.MULTIPLIERS) {
      for (int row = 0; row < prices.length; row++) {
        rows.name(Integer.toString(row + 1)).number(prices[row]);
        rows.number(activity == null ? Double.NaN : activity.slack(row)).endRow();
      }
    } else {
      for (int place = 0; place < point.size(); place++) {
        instance.name(point.index[place], rows).number(point.value[place]).endRow();
      }
    }
  }
}
