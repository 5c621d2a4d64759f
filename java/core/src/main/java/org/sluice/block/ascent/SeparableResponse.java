package org.sluice.block.ascent;

import java.util.Arrays;
import org.sluice.block.SeparableCost;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Model;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;

/** Each column answers its own pull, within its bounds. */
final class SeparableResponse extends Response {
  private final SeparableCost cost;
  private final Limits bounds;
  private double[] pull;

  SeparableResponse(Model model, SeparableCost cost) {
    super(model);
    this.cost = cost;
    bounds = model.columns();
    pull = new double[x.length];
  }

  @Override
  void refresh() {
    pull = pulls();
    Arrays.setAll(x, j -> bounds.clamp(j, cost.atSlope(j, pull[j])));
  }

  @Override
  double activity(int row, double step) {
    double sum = 0;
    gain = 0;
    for (int place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      int j = byRow.index[place];
      double entry = byRow.value[place];
      double value = step == 0 ? x[j] : bounds.clamp(j, cost.atSlope(j, pull[j] + step * entry));
      sum += entry * value;
      gain +=
          value > bounds.lower[j] && value < bounds.upper[j]
              ? entry * entry / cost.curvature(j, value)
              : 0;
    }
    return sum;
  }

  @Override
  void raise(int row, double step, Listener listener) {
    y[row] += step;
    for (int place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      int j = byRow.index[place];
      pull[j] += step * byRow.value[place];
      double before = x[j];
      x[j] = bounds.clamp(j, cost.atSlope(j, pull[j]));
      if (x[j] != before) {
        listener.changed(j, x[j] - before);
      }
    }
  }

  /**
   * Shares a change of activity out among a row's columns by how readily they move, and returns the
   * size of the least step at which one has done its share. None needs to know of another's step.
   */
  double leastShareStep(int row, double change) {
    double readiness = 0;
    for (int place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      readiness += byRow.value[place] * byRow.value[place] * ease(byRow.index[place]);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int place = byRow.start[row]; place < byRow.start[row + 1]; place++) {
      int j = byRow.index[place];
      double wanted = x[j] + change * byRow.value[place] * ease(j) / readiness;
      if (wanted != x[j] && wanted == bounds.clamp(j, wanted)) {
        double step = Math.abs((cost.slope(j, wanted) - pull[j]) / byRow.value[place]);
        least = step < least ? step : least;
      }
    }
    return least;
  }

  private double ease(int column) {
    return bounds.isFixed(column) ? 0 : 1 / cost.curvature(column, x[column]);
  }

  /**
   * Returns the whole cost's tangent at the values. Where a value has underflowed, the pull stands
   * for its slope.
   */
  Costs tangent() {
    double[] slopes = new double[x.length];
    var constant = new Sum();
    constant.add(model.costs().constant);
    for (int j = 0; j < x.length; j++) {
      slopes[j] =
          Math.abs(x[j]) < Double.MIN_NORMAL || !Double.isFinite(cost.slope(j, x[j]))
              ? pull[j]
              : cost.slope(j, x[j]);
      constant.add(cost.value(j, x[j]) - slopes[j] * x[j]);
    }
    return model
        .costs()
        .withLinear(constant.value(), Vectors.plus(model.costs().linear, 1, slopes));
  }
}
