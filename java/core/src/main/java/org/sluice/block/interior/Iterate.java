package org.sluice.block.interior;

import java.util.Arrays;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.interior.Bounds;

/**
 * A primal-dual point strictly inside the bounds of a {@link Program}, though not on its rows, with
 * its residuals and the figures that tell how good it is.
 */
public final class Iterate {
  final Program program;
  final double[] x;
  final double[] y;
  final double[] rowResidual;
  final double[] reducedCost;
  final double[] rowUnit;
  final Bounds bounds;

  private double objective;
  private double lowerBound;
  private double infeasibility;
  private double meanProduct;
  private int activeBounds;

  Iterate(Program program, Start start, Kernels kernels) {
    this.program = program;
    x = start.x;
    y = start.y;
    rowResidual = new double[y.length];
    reducedCost = new double[x.length];
    rowUnit = new double[y.length];
    Arrays.setAll(rowUnit, program::rowUnit);
    activeBounds = start.countBounds();
    bounds = kernels.bounds(start.lower, start.upper);
  }

  /** Returns the variables themselves, not a copy. */
  public double[] x() {
    return x;
  }

  /** Returns the duals of the rows themselves, not a copy. */
  public double[] y() {
    return y;
  }

  /** Returns the objective, in the user's units. */
  public double objective() {
    return objective / program.objectiveUnit();
  }

  /** Returns the Lagrangian bound of y, but for reduced costs that point to no bound. */
  public double lowerBound() {
    return lowerBound / program.objectiveUnit();
  }

  /** Returns the size of the relative gap. */
  public double gap() {
    return Math.abs(objective - lowerBound) / objectiveSize();
  }

  /**
   * Returns the sum of all products s z, relative as the gap is. It vanishes at any limit point.
   */
  public double complementarity() {
    return meanProduct * activeBounds / objectiveSize();
  }

  /** Returns the largest residual of a row, over that row's unit. */
  public double infeasibility() {
    return infeasibility;
  }

  /** Near zero the gap is absolute: against the user's 1, or a typical cost if that is less. */
  private double objectiveSize() {
    return Math.max(Math.min(1, program.objectiveUnit()), Math.abs(objective));
  }

  /** Returns the mean of the products s z. */
  public double meanProduct() {
    return meanProduct;
  }

  /**
   * Takes the barrier off a variable's lower bound, so that its curvature is zero. Steps still stop
   * short of the bound.
   */
  public void release(int variable) {
    bounds.setLowerDual(variable, 0);
    activeBounds--;
  }

  /** Puts a released bound back on the central path, and returns the dual that this gives it. */
  public double restore(int variable) {
    double dual = meanProduct / bounds.lowerSlack(variable);
    bounds.setLowerDual(variable, dual);
    activeBounds++;
    return dual;
  }

  /** Recomputes the residuals and all figures. */
  void measure() {
    objective = program.evaluate(x, y, rowResidual, reducedCost);
    double priced = 0;
    double worst = 0;
    for (int row = 0; row < y.length; row++) {
      priced += y[row] * rowResidual[row];
      if (!(Math.abs(rowResidual[row]) <= worst * rowUnit[row])) {
        worst = Math.max(worst, Math.abs(rowResidual[row]) / rowUnit[row]);
      }
    }
    lowerBound = objective + priced - bounds.gain(reducedCost);
    infeasibility = worst;
    meanProduct = meanProductAfter(0, 0);
  }

  double meanProductAfter(double primalStep, double dualStep) {
    return bounds.products(primalStep, dualStep) / Math.max(1, activeBounds);
  }
}
