package org.sluice.flow.nodearc;

import java.util.List;
import org.sluice.Status;
import org.sluice.flow.FlowCheck;
import org.sluice.flow.presolve.FlowPoint;
import org.sluice.internal.SparseVector;

/**
 * What a solve found, and what the check made of it.
 *
 * @param cycle the variables of a negative cycle if the problem is unbounded, and otherwise none
 * @param circulation takes its place if side constraints leave no single cycle
 */
public record Answer(
    Status status,
    FlowPoint point,
    FlowCheck check,
    List<Integer> cycle,
    SparseVector circulation) {
  public Answer(Status status, FlowPoint point, FlowCheck check, List<Integer> cycle) {
    this(status, point, check, cycle, SparseVector.ZERO);
  }

  /** Returns how far the point is from optimal: the worst of its checked figures. */
  double error() {
    return Math.max(
        Math.abs(check.gap()), Math.max(check.infeasibility(), check.dualInfeasibility()));
  }
}
