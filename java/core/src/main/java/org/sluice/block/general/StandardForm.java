package org.sluice.block.general;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.interior.Program;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.presolve.Scaling;

/** A scaled model with a slack variable for each inequality. */
final class StandardForm implements Program {
  final Scaling scaling;
  final Model model;
  private final double[] rowUnits;
  private final boolean isLinear;
  private final double margin;

  StandardForm(Model given, double margin) {
    this.margin = margin;
    scaling = new Scaling(given);
    model = withSomeBound(scaling.model.withSlacks());
    isLinear = model.costs().isLinear();
    rowUnits = new double[rows()];
    Limits limits = given.rows();
    Arrays.setAll(
        rowUnits,
        i ->
            Math.min(
                1,
                scaling.row[i]
                    * Math.max(1, Math.min(Math.abs(limits.lower[i]), Math.abs(limits.upper[i])))));
  }

  /**
   * The method goes by the bounds' products. A model with none gets a variable of its own, which
   * falls to 0.
   */
  private static Model withSomeBound(Model model) {
    return IntStream.range(0, model.columns().count()).allMatch(model.columns()::isFree)
        ? model.withColumns(Matrices.zero(model.rows().count(), 1), new double[] {1})
        : model;
  }

  @Override
  public int variables() {
    return model.columns().count();
  }

  @Override
  public int rows() {
    return model.rows().count();
  }

  @Override
  public double lower(int variable) {
    return model.columns().lower[variable];
  }

  @Override
  public double upper(int variable) {
    return model.columns().upper[variable];
  }

  @Override
  public double leastMargin() {
    return margin;
  }

  @Override
  public boolean isLinear() {
    return isLinear;
  }

  @Override
  public double objectiveUnit() {
    return scaling.objective;
  }

  @Override
  public double rowUnit(int row) {
    return rowUnits[row];
  }

  @Override
  public double evaluate(double[] x, double[] y, double[] rowResidual, double[] reducedCost) {
    System.arraycopy(model.rows().lower, 0, rowResidual, 0, y.length);
    for (int j = 0; j < x.length; j++) {
      model.matrix().addTo(j, -x[j], rowResidual);
      reducedCost[j] = model.reducedCost(j, x, y);
    }
    return model.costs().value(x);
  }
}
