package org.sluice.flow.relaxed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.Network;
import org.sluice.flow.paths.Plan;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.Components;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Relaxation;
import org.sluice.nonsmooth.engine.Relaxed;

/**
 * Each commodity is a block, each path a variable, and each finite joint capacity a row.
 *
 * <p>Under least utilization, the rows are {@code load / capacity - z <= 0}, and one more block
 * sets z to 0 or to its greatest. Costs then get a weight too small to matter to the gap, which
 * breaks the ties between paths that avoid all priced arcs.
 */
public final class RouteRelaxation implements Blocks, AutoCloseable {
  /** The share of the gap that all weighted costs may add up to. */
  private static final double STEERING = 0.1;

  private final RoutingProblem problem;
  private final Session session;
  private final Goal goal;
  private final boolean byCost;
  private final PricedPaths paths;

  /** By joint capacity: its row or none, and what a unit of flow adds to that. */
  private final int[] rowOf;

  private final double[] unitUse;
  private final double[] limits;
  private final double costCeiling;
  private double greatestUtilization;
  private Plan plan;
  private double bound;

  public RouteRelaxation(RoutingProblem problem, Session session) {
    this.problem = problem;
    this.session = session;
    goal = new Goal(problem);
    byCost = goal.kind == Goal.Kind.COST;
    paths = new PricedPaths(problem, session.kernels());
    plan = Plan.empty(problem);
    rowOf = IntList.filled(problem.jointCapacities(), Network.NONE);
    unitUse = new double[rowOf.length];
    var finite = new DoubleList();
    for (int joint = 0; joint < rowOf.length; joint++) {
      double capacity = problem.capacity(joint);
      if (Double.isFinite(capacity) && (byCost || capacity > 0)) {
        rowOf[joint] = finite.size();
        unitUse[joint] = byCost ? 1 : 1 / capacity;
        finite.add(byCost ? capacity : 0);
      }
    }
    limits = finite.toArray();
    costCeiling = costCeiling();
    if (byCost) {
      goal.costWeight = goal.hasCosts ? 1 : 0;
    } else {
      goal.costWeight = costCeiling > 0 ? STEERING * session.options.gap() / costCeiling : 0;
    }
  }

  /** The utilization may pass z by the rows' tolerance, on top of the gap. */
  public static double innerGap(RoutingProblem problem, double gap) {
    return problem.objective() == RoutingProblem.Objective.COST
        ? gap
        : Math.max(Double.MIN_NORMAL, gap / 4);
  }

  /** A path takes no arc twice. */
  private double costCeiling() {
    double longest = Arrays.stream(goal.arcCost).sum();
    double ceiling = 0;
    for (int k = 0; k < problem.commodities(); k++) {
      double unserved = goal.unservedCost(k);
      ceiling += problem.demand(k) * (Double.isFinite(unserved) ? unserved : longest);
    }
    return ceiling;
  }

  /** Runs a method from some prices by joint capacity, and returns what it claims. */
  public Status solve(Algorithm method, double[] prices) {
    double[] first = new double[limits.length];
    prepare(first);
    if (!surveyFirstPaths()) {
      return Status.INFEASIBLE;
    }
    for (int joint = 0; joint < rowOf.length; joint++) {
      if (rowOf[joint] != Network.NONE) {
        first[rowOf[joint]] = prices[joint] / unitUse[joint];
      }
    }
    Relaxation relaxation = Relaxation.of(this).withRows(limits, 0, Double.POSITIVE_INFINITY);
    Relaxed outcome =
        (byCost ? relaxation.withCeiling(costCeiling) : relaxation).solve(session, method, first);
    double[] found = goal.admissible(byJoint(outcome.prices));
    if (outcome.status == Status.INFEASIBLE) {
      Vectors.scale(found, 1 / Vectors.largestMagnitude(found)); // A certificate's highest is 1.
    }
    plan = new Plan(routes(outcome.point), found);
    double lowest = outcome.measures.lowerBound() - (byCost ? 0 : goal.costWeight * costCeiling);
    bound = Double.isNaN(lowest) ? 0 : lowest;
    return outcome.status;
  }

  /** Bounds the utilization, and tells whether all demand that needs a path has one. */
  private boolean surveyFirstPaths() {
    double[] use = new double[limits.length];
    for (int k = 0; k < problem.commodities(); k++) {
      if (paths.of(k) != PricedPaths.NONE) {
        forEachUse(paths.path(paths.of(k)), (row, amount) -> use[row] += amount);
      } else if (problem.demand(k) > 0 && Double.isInfinite(goal.unservedCost(k))) {
        return false;
      }
    }
    greatestUtilization = 2 * Vectors.largestMagnitude(use);
    return true;
  }

  private void forEachUse(Route path, Components.Entries uses) {
    double demand = problem.demand(path.commodity());
    for (int position = 0; position < path.length(); position++) {
      int joint = goal.limitOf[path.arc(position)];
      if (joint != Network.NONE) {
        uses.add(rowOf[joint], demand * unitUse[joint]);
      }
    }
  }

  private double[] byJoint(double[] byRow) {
    double[] prices = new double[rowOf.length];
    Arrays.setAll(
        prices, joint -> rowOf[joint] == Network.NONE ? 0 : byRow[rowOf[joint]] * unitUse[joint]);
    return prices;
  }

  private List<Route> routes(SparseVector shares) {
    List<Route> routes = new ArrayList<>();
    for (int place = 0; place < shares.size(); place++) {
      Route path = paths.path(shares.index[place]);
      routes.add(
          Route.of(
              path.commodity(),
              shares.value[place] * problem.demand(path.commodity()),
              path.arcs()));
    }
    routes.sort(
        Comparator.comparingInt(Route::commodity).thenComparingDouble(route -> -route.flow()));
    return routes;
  }

  public Plan plan() {
    return plan;
  }

  /** Returns no more than the bound of the plan's prices. */
  public double bound() {
    return bound;
  }

  @Override
  public int count() {
    return problem.commodities() + 1;
  }

  @Override
  public void prepare(double[] prices) {
    paths.update(goal.lengths(goal.costWeight, byJoint(prices)));
  }

  @Override
  public void solve(int block, double[] prices, Solution solution) {
    if (block == problem.commodities()) {
      chooseUtilization(prices, solution);
    } else if (paths.distance(block) > goal.unservedCost(block)) {
      solution.cost(problem.demand(block) * goal.unservedCost(block));
    } else if (paths.of(block) != PricedPaths.NONE) {
      Route path = paths.path(paths.of(block));
      solution.cost(
          problem.demand(block) * goal.costWeight * PricedPaths.lengthOf(path, goal.arcCost));
      solution.set(paths.of(block), 1);
      forEachUse(path, solution::use);
    }
  }

  private void chooseUtilization(double[] prices, Solution solution) {
    if (!byCost && Arrays.stream(prices).sum() > 1) {
      solution.cost(greatestUtilization);
      for (int row = 0; row < prices.length; row++) {
        solution.use(row, -greatestUtilization);
      }
    }
  }

  @Override
  public void close() {
    paths.close();
  }
}
