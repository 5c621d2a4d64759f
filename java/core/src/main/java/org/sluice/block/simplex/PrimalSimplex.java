package org.sluice.block.simplex;

import java.util.Arrays;
import org.sluice.Status;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.internal.Driver;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Vectors;

/**
 * The primal simplex method on a partitioned basis. A basic variable outside its bounds is one of
 * the paper's artificials: it costs a penalty, and may move only as far as the bound that it
 * misses. The true costs count beside the penalties, until they get in the way.
 */
final class PrimalSimplex {
  /** All is computed anew after this many pivots. */
  private static final int REFRESH_EVERY = 500;

  /** The penalty over the largest cost, in turn. At last the costs are dropped. */
  private static final double[] PENALTIES = {1, 1e2, 1e4, Double.POSITIVE_INFINITY};

  /** A pivot's row and column may differ by this share before the factors are distrusted. */
  private static final double AGREEMENT = 1e-7;

  /** Feasibility that rounding has undone so often will not last. */
  private static final int MOST_RELAPSES = 200;

  private final BasicPoint point;
  private final Driver driver;
  private final double constant;
  private final double[] trueCost;
  private final double[] cost;
  private final Devex prices;
  private int stage;
  private int outside;
  private int relapses;
  private int sinceRefresh;
  private double accuracy;

  /** The duals of the last costs, which under INFEASIBLE are the certificate. */
  double[] y;

  /** Under UNBOUNDED, by variable. */
  double[] ray = new double[0];

  PrimalSimplex(BasicPoint point, Costs costs, Driver driver) {
    this.point = point;
    this.driver = driver;
    constant = costs.constant;
    trueCost = Arrays.copyOf(costs.linear, point.x.length);
    cost = trueCost.clone();
    prices = new Devex(point);
    y = new double[point.form.duals()];
  }

  /**
   * Moves each nonbasic variable to a bound or into the basis, and never uphill. That leaves a
   * vertex.
   */
  void purify() {
    for (int variable = 0; variable < cost.length; variable++) {
      if (point.isBetweenBounds(variable) && !point.basis.contains(variable)) {
        driver.beginIteration();
        SparseSum direction = point.basis.direction(variable);
        double way = slope(direction, trueCost) > 0 ? -1 : 1;
        point.test(direction, way);
        if (point.blocking
            == BasicPoint.NONE) { // Along this ray the cost is level, unless there is no optimum.
          way = -way;
          point.test(direction, way);
        }
        if (point.blocking != BasicPoint.NONE) {
          point.advance(direction, way);
          if (point.blocking != variable) {
            point.basis.exchange(variable, point.blocking);
          }
        }
      }
    }
  }

  private static double slope(SparseSum direction, double[] costs) {
    double slope = 0;
    for (int i = 0; i < direction.size(); i++) {
      slope += costs[direction.index(i)] * direction.get(direction.index(i));
    }
    return slope;
  }

  /**
   * Pivots until it can claim a status. It may be called again, to go on.
   *
   * @param share of the largest dual, below which a reduced cost counts as 0
   */
  Status run(double share) {
    accuracy = share;
    refresh();
    while (relapses <= MOST_RELAPSES) {
      int entering = prices.choose();
      boolean hasMoved = entering != BasicPoint.NONE && pivot(entering);
      if (!hasMoved && sinceRefresh == 0) {
        if (outside == 0) {
          return entering == BasicPoint.NONE ? Status.OPTIMAL : Status.UNBOUNDED;
        } else if (stage == PENALTIES.length - 1) {
          return entering == BasicPoint.NONE ? Status.INFEASIBLE : Status.STALLED;
        }
        stage++;
      }
      if (!hasMoved || sinceRefresh >= REFRESH_EVERY) {
        refresh();
      }
    }
    return Status.STALLED;
  }

  private void refresh() {
    point.refresh();
    Limits bounds = point.form.bounds;
    double[] x = point.x;
    boolean wasFeasible = outside == 0;
    double worst = 0;
    outside = 0;
    for (int variable = 0; variable < x.length; variable++) {
      double excess = x[variable] - bounds.clamp(variable, x[variable]);
      int side = excess > point.tolerance ? 1 : excess < -point.tolerance ? -1 : 0;
      point.lower[variable] =
          side == 0
              ? bounds.lower[variable]
              : side > 0 ? bounds.upper[variable] : Double.NEGATIVE_INFINITY;
      point.upper[variable] =
          side == 0
              ? bounds.upper[variable]
              : side < 0 ? bounds.lower[variable] : Double.POSITIVE_INFINITY;
      cost[variable] = side;
      outside += side * side;
      worst = side == 0 ? worst : Math.max(worst, bounds.violation(variable, x[variable]));
    }
    relapses += wasFeasible && outside > 0 ? 1 : 0;
    double largest = Vectors.largestMagnitude(trueCost);
    if (outside == 0 || stage < PENALTIES.length - 1) {
      Vectors.scale(cost, outside == 0 ? 0 : PENALTIES[stage] * (largest > 0 ? largest : 1));
      Vectors.add(cost, 1, trueCost);
    }
    y = point.basis.duals(cost);
    prices.reset(cost, y, accuracy * Vectors.largestMagnitude(y));
    sinceRefresh = 0;
    driver.report(constant + Vectors.dot(trueCost, x), Double.NaN, worst);
  }

  /** Tells whether anything blocks the variable. */
  private boolean pivot(int entering) {
    driver.beginIteration();
    double way = prices.reduced(entering) < 0 ? 1 : -1;
    SparseSum direction = point.basis.direction(entering);
    if (way * slope(direction, cost) >= 0) { // The reduced cost was rounding.
      prices.set(entering, 0);
      return true;
    }
    point.test(direction, way);
    int leaving = point.blocking;
    if (leaving == BasicPoint.NONE) {
      ray = new double[cost.length];
      direction.addTo(ray, way);
      return false;
    }
    point.advance(direction, way);
    sinceRefresh++;
    if (leaving != entering) {
      double pivot = -direction.get(leaving);
      SparseSum row = point.basis.row(leaving);
      if (Math.abs(row.get(entering) - pivot) > AGREEMENT * Math.abs(pivot)) {
        sinceRefresh = REFRESH_EVERY;
      }
      prices.pivot(entering, leaving, row, pivot);
      point.basis.exchange(entering, leaving);
      readmit(leaving);
    }
    return true;
  }

  /** A variable that was outside its bounds has reached them. */
  private void readmit(int variable) {
    Limits bounds = point.form.bounds;
    if (point.lower[variable] != bounds.lower[variable]
        || point.upper[variable] != bounds.upper[variable]) {
      point.lower[variable] = bounds.lower[variable];
      point.upper[variable] = bounds.upper[variable];
      double penalty = cost[variable] - (stage < PENALTIES.length - 1 ? trueCost[variable] : 0);
      cost[variable] -= penalty;
      prices.set(variable, prices.reduced(variable) - penalty);
      sinceRefresh = --outside == 0 ? REFRESH_EVERY : sinceRefresh;
    }
  }

  /** Returns the basis's duals for the true costs. */
  double[] duals() {
    return point.basis.duals(trueCost);
  }
}
