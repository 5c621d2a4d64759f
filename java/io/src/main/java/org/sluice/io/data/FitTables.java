package org.sluice.io.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluice.composite.fit.Fit;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.Table;
import org.sluice.io.result.Tabulation;
import org.sluice.io.result.options.Form;
import org.sluice.io.table.Rows;
import org.sluice.io.table.TableCursor;

/** The tables of a fit, or of a path of fits whose last is the result. */
public final class FitTables extends Tabulation {
  private static final String INTERCEPT = "intercept";

  private final Dataset data;
  private final boolean hasIntercept;
  private final List<Fit> fits;
  private final boolean isPath;

  public FitTables(Dataset data, boolean hasIntercept, List<Fit> fits, boolean isPath) {
    this.data = data;
    this.hasIntercept = hasIntercept;
    this.fits = fits;
    this.isPath = isPath;
  }

  /**
   * Returns the solver with a stored result's weights as its start. Features are found by name, and
   * namesakes by their order.
   */
  public static RegressionSolver withStart(RegressionSolver solver, Path folder, Dataset data)
      throws IOException {
    new StoredResult(folder).require(Form.FIT);
    Map<String, ArrayDeque<Double>> stored = new HashMap<>();
    try (TableCursor table = Table.WEIGHTS.open(folder)) {
      while (table.next()) {
        stored.computeIfAbsent(table.text(0), name -> new ArrayDeque<>()).add(table.number(1));
      }
    }
    double[] weights = new double[data.features.columns()];
    Arrays.setAll(weights, j -> take(stored, data.featureNames.apply(j)));
    return solver.withStart(weights, take(stored, INTERCEPT));
  }

  private static double take(Map<String, ArrayDeque<Double>> stored, String name) {
    ArrayDeque<Double> weights = stored.get(name);
    return weights == null || weights.isEmpty() ? 0 : weights.remove();
  }

  public static int nonzeros(Fit fit) {
    return (int) Arrays.stream(fit.weights()).filter(weight -> weight != 0).count();
  }

  @Override
  protected Set<Table> tables() {
    return isPath
        ? EnumSet.of(Table.WEIGHTS, Table.PATH, Table.PATH_WEIGHTS)
        : EnumSet.of(Table.WEIGHTS);
  }

  @Override
  protected void emit(Table table, Rows rows) throws IOException {
    for (int step = table == Table.WEIGHTS ? fits.size() : 1; step <= fits.size(); step++) {
      Fit fit = fits.get(step - 1);
      if (table == Table.PATH) {
        rows.name(Integer.toString(step)).number(fit.l1()).name(JsonText.word(fit.status()));
        rows.number(fit.objective()).number(fit.lowerBound()).number(nonzeros(fit)).endRow();
      } else {
        weights(fit, table == Table.WEIGHTS ? null : Integer.toString(step), rows);
      }
    }
  }

  /** A step of a path lists only its nonzeros. */
  private void weights(Fit fit, @Nullable String step, Rows rows) throws IOException {
    double[] weights = fit.weights();
    for (int j = 0; j < weights.length + (hasIntercept ? 1 : 0); j++) {
      double weight = j < weights.length ? weights[j] : fit.intercept();
      if (step == null || weight != 0) {
        (step == null ? rows : rows.name(step))
            .name(j < weights.length ? data.featureNames.apply(j) : INTERCEPT)
            .number(weight)
            .endRow();
      }
    }
  }
}
