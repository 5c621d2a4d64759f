package org.sluice.kernel.reference.paths;

import org.sluice.kernel.Cancellation;
import org.sluice.kernel.paths.PathColumns;
import org.sluice.kernel.paths.PathShifts;

/** The sweeps, as their interface describes them. */
public final class ReferencePathShifts implements PathShifts {
  private final PathColumns matrix;
  private final Cancellation cancellation;

  /** By link: what one unit of the move at hand adds to its load. Zero between moves. */
  private final double[] change;

  public ReferencePathShifts(PathColumns matrix, Cancellation cancellation) {
    this.matrix = matrix;
    this.cancellation = cancellation;
    change = new double[matrix.links];
  }

  @Override
  public void sweep(
      double[] cost, double[] stiffness, double highestPrice, double[] flow, double[] pressure) {
    matrix.checkSweep(cost, stiffness, flow, pressure);
    cancellation.poll();
    for (int block = 0; block < matrix.blocks(); block++) {
      int shortest = 0;
      int longest = 0;
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int j = matrix.blockStart[block]; j < matrix.blockStart[block + 1]; j++) {
        double length = cost[j] + toll(j, pressure, highestPrice);
        if (length < least) {
          least = length;
          shortest = j;
        }
        if (length > most && flow[j] > 0) {
          most = length;
          longest = j;
        }
      }
      if (most > least) {
        addChange(longest, -1);
        addChange(shortest, 1);
        double curvature =
            takeCurvature(longest, flow[longest], stiffness, pressure)
                + takeCurvature(shortest, flow[longest], stiffness, pressure);
        double step = (most - least) / curvature;
        double amount = 2 * step >= flow[longest] ? flow[longest] : step;
        move(longest, -amount, stiffness, flow, pressure);
        move(shortest, amount, stiffness, flow, pressure);
      }
    }
  }

  private double toll(int column, double[] pressure, double highestPrice) {
    double toll = 0;
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      toll += matrix.value[e] * Math.min(Math.max(0, pressure[matrix.link[e]]), highestPrice);
    }
    return toll;
  }

  private void addChange(int column, double sign) {
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      change[matrix.link[e]] += sign * matrix.value[e];
    }
  }

  /** Returns the share of a column's links in the curvature, and clears their changes. */
  private double takeCurvature(int column, double amount, double[] stiffness, double[] pressure) {
    double curvature = 0;
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      int link = matrix.link[e];
      if (pressure[link] + stiffness[link] * Math.max(0, change[link]) * amount > 0) {
        curvature += stiffness[link] * change[link] * change[link];
      }
      change[link] = 0;
    }
    return curvature;
  }

  private void move(
      int column, double amount, double[] stiffness, double[] flow, double[] pressure) {
    flow[column] += amount;
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      pressure[matrix.link[e]] += amount * matrix.value[e] * stiffness[matrix.link[e]];
    }
  }

  @Override
  public void close() {
    // Everything here belongs to the garbage collector.
  }
}
