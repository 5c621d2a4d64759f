package org.sluice.io.result;

import org.sluice.Status;

/**
 * What a check recomputes from an answer, in the sense of the instance's file: where that
 * maximizes, the bound lies above the objective. A figure with no meaning is NaN.
 */
public record Figures(
    double objective, double bound, double gap, double infeasibility, double dualInfeasibility) {

  /** Keeps the figures that have a meaning under a status. */
  Figures under(Status status) {
    double none = Double.NaN;
    return switch (status) {
      case INFEASIBLE -> new Figures(none, none, none, infeasibility, none);
      case UNBOUNDED -> new Figures(objective, none, none, infeasibility, none);
      default -> this;
    };
  }
}
