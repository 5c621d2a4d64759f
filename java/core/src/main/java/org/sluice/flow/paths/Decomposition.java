package org.sluice.flow.paths;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.paths.pool.Bound;
import org.sluice.flow.paths.pool.Certificates;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Loads;
import org.sluice.flow.paths.pool.Pool;
import org.sluice.flow.paths.pool.Pricing;
import org.sluice.flow.paths.pool.Snapshot;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.Driver;
import org.sluice.internal.Workers;
import org.sluice.kernel.Kernels;

/** Where a solve stands between two masters: its flows, its prices, and the best of each so far. */
final class Decomposition implements AutoCloseable {
  /** The least overflow is found to this relative gap, whatever the user's. */
  private static final double SHORTFALL_GAP = 1e-5;

  /** Capacities are held to this, whatever the gap: a slight overload may save a lot of cost. */
  private static final double FEASIBLE = 5e-10;

  /** Steering starts at this share of the objective. */
  private static final double FIRST_STEERING = 0.3;

  /**
   * Once the error is this share of the steering, the steering is cut to {@link #STEERING_LEFT}.
   */
  private static final double STEERING_SPENT = 0.05;

  private static final double STEERING_LEFT = 0.1;

  /**
   * It is cut as well if the objective has fallen so far that the steering is this many times it.
   */
  private static final double MOST_STEERING = 2;

  /** Prices are tried as a certificate once the overflow is worth this share of the objective. */
  private static final double DOUBT = 0.01;

  final Goal goal;
  final Pool pool;
  final Pricing pricing;
  final Kernels kernels;
  final Workers workers;
  final Driver driver;
  private final RoutingProblem problem;
  private final double gap;

  /** Of the pool's flows. */
  Loads loads;

  /** Of the last master. */
  double[] prices;

  /** The best bound on the masters' objective, and that on the true one, which has no steering. */
  Bound steered;

  Bound proven;

  /** What was proven of the cost, if the goal has turned to the overflow since. */
  @Nullable Bound onCost;

  private Snapshot best;

  Decomposition(
      RoutingProblem problem, double gap, Kernels kernels, Workers workers, Driver driver) {
    this.problem = problem;
    this.gap = gap;
    this.kernels = kernels;
    this.workers = workers;
    this.driver = driver;
    goal = new Goal(problem);
    pool = new Pool(goal);
    loads = pool.loads();
    prices = new double[problem.jointCapacities()];
    steered = new Bound(0, prices);
    proven = steered;
    best = new Snapshot(pool, 0, loads);
    pricing = new Pricing(goal, pool, kernels, workers);
  }

  /** Finds the first flows and bound, and tells whether every demand has a route. */
  boolean begin(Plan start) {
    pool.adopt(start.routes);
    boolean reachable = pricing.begin();
    loads = pool.loads();
    keepFlows();
    if (reachable) {
      if (goal.isSteered() && loads.cost > 0) {
        goal.costWeight =
            FIRST_STEERING * Math.max(goal.objective(loads), goal.typicalObjective()) / loads.cost;
      }
      prices = goal.admissible(start.prices.clone());
      if (start.routes.isEmpty()) {
        offer(new Bound(pricing.bound(prices, goal.costWeight), prices));
      } else {
        price(gap * size());
      }
    }
    return reachable;
  }

  /**
   * Returns the masters' objective at the pool's flows, with no charge for overflow that is barred.
   */
  double value() {
    return goal.objective(loads) + steering();
  }

  private double steering() {
    return goal.isSteered() ? goal.costWeight * loads.cost : 0;
  }

  /** Returns what errors in that value are measured against. */
  double size() {
    return Math.max(value(), goal.leastSize());
  }

  /** Returns what a unit of flow pays on a typical arc that it uses. */
  double typicalCost() {
    return goal.costWeight * (loads.cost > 0 ? loads.cost / loads.volume : goal.meanArcCost);
  }

  /** Returns the utilization beyond which a capacity may matter. */
  double level() {
    if (goal.kind != Goal.Kind.UTILIZATION) {
      return 1;
    }
    return Math.max(proven.value, Math.min(loads.utilization, steered.value - steering()));
  }

  /** Adds paths under the last master's prices, and returns their bound. */
  double price(double allowance) {
    return offer(new Bound(pricing.improve(prices, allowance), prices));
  }

  private double offer(Bound bound) {
    if (bound.value > steered.value) {
      steered = bound;
      proven = goal.isSteered() ? proven : bound;
    }
    return bound.value;
  }

  /** Lessens the steering once the error is small beside it, and tells if that changed much. */
  boolean relaxSteering(double error) {
    boolean spent = error <= STEERING_SPENT * Math.max(steering(), wantedGap() * size());
    boolean outgrown =
        goal.kind != Goal.Kind.COST && steering() > MOST_STEERING * goal.objective(loads);
    if (!goal.isSteered() || !(spent || outgrown) || isWithinGap(proven)) {
      return false;
    }
    var unsteered = new Bound(pricing.bound(steered.prices, 0), steered.prices);
    proven = unsteered.value > proven.value ? unsteered : proven;
    boolean mattered = steering() > wantedGap() * size();
    goal.costWeight *= STEERING_LEFT;
    // The bound is concave in the weight, so it lies above this chord.
    double value = STEERING_LEFT * steered.value + (1 - STEERING_LEFT) * unsteered.value;
    steered = new Bound(value, steered.prices);
    return mattered;
  }

  /**
   * Turns to the least overflow if the prices prove that there must be some, and tells if so. The
   * smaller the {@code focus}, the slighter an overflow is worth the test.
   */
  boolean provesInfeasible(double focus) {
    Optional<Bound> certificate =
        goal.kind == Goal.Kind.COST
            ? Certificates.find(problem, pricing, prices, loads, focus * DOUBT * value())
            : Optional.empty();
    if (certificate.isEmpty()) {
      return false;
    }
    onCost = proven;
    goal.kind = Goal.Kind.OVERFLOW;
    goal.costWeight /= Certificates.highest(prices);
    steered = certificate.get();
    proven = steered;
    prices = steered.prices;
    loads = pool.loads();
    keepFlows();
    return true;
  }

  /** Tells whether the pool's flows are feasible, and within the gap of the proven bound. */
  boolean isSolved() {
    return loads.infeasibility <= FEASIBLE && isWithinGap(proven);
  }

  boolean isWithinGap(Bound bound) {
    return relativeGap(loads, bound) <= wantedGap();
  }

  /** A hair under the user's gap, since the check rounds differently. */
  double wantedGap() {
    return goal.kind == Goal.Kind.OVERFLOW ? SHORTFALL_GAP : 0.99 * gap;
  }

  private double relativeGap(Loads of, Bound bound) {
    double objective = goal.objective(of);
    return Math.abs(objective - bound.value) / Math.max(objective, goal.leastSize());
  }

  /** Reports the pool's flows, and keeps them if they are the nearest to a solution. */
  void report() {
    boolean hopeless = goal.kind == Goal.Kind.OVERFLOW;
    driver.report(
        hopeless ? Double.NaN : goal.objective(loads),
        hopeless ? Double.NaN : proven.value,
        hopeless ? loads.utilization - 1 : loads.infeasibility);
    if (isSolved() || error(loads) <= error(best.loads)) {
      keepFlows();
    }
  }

  private double error(Loads of) {
    return Math.max(relativeGap(of, proven), of.infeasibility);
  }

  void keepFlows() {
    best = new Snapshot(pool, problem.commodities(), loads);
  }

  Loads bestLoads() {
    return best.loads;
  }

  Plan best() {
    return new Plan(best.routes(), proven.prices);
  }

  @Override
  public void close() {
    pricing.close();
  }
}
