package org.sluice.block.ascent;

import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/** The values that minimize the Lagrangian, as prices change one at a time. */
abstract class Response {
  /** Hears of each change in a value. */
  interface Listener {
    void changed(int column, double amount);
  }

  final Model model;
  final StoredMatrix byRow;
  final double[] x;
  final double[] y;

  /** How fast the activity that was last asked for rises with its price. */
  double gain;

  Response(Model model) {
    this.model = model;
    byRow = Matrices.transposed(model.matrix());
    x = new double[byRow.rows];
    y = new double[byRow.columns];
  }

  /** Returns a row's activity, were its price higher by a step, and sets the gain. */
  abstract double activity(int row, double step);

  abstract void raise(int row, double step, Listener listener);

  /** Finds the values anew from the prices. */
  abstract void refresh();

  /** Returns the Lagrangian's linear term, negated. */
  final double[] pulls() {
    return Vectors.plus(Matrices.transposeTimes(model.matrix(), y), -1, model.costs().linear);
  }

  /**
   * Returns the limit that a row's price points to, or if it has none, the nearest value within
   * both.
   */
  final double target(int row, double activity) {
    return y[row] > 0
        ? model.rows().lower[row]
        : y[row] < 0 ? model.rows().upper[row] : model.rows().clamp(row, activity);
  }

  /**
   * Returns how far a price can move in the direction of a sign before it points to another limit.
   */
  final double room(int row, double sign) {
    return y[row] * sign < 0 && !model.rows().isFixed(row)
        ? Math.abs(y[row])
        : Double.POSITIVE_INFINITY;
  }
}
