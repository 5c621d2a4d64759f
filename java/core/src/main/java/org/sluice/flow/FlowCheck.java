package org.sluice.flow;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.ProgramCheck;
import org.sluice.block.model.Matrices;
import org.sluice.internal.Sum;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * The independent check of an answer to a {@link FlowProblem}. It reads the problem and the answer
 * alone, optimizes nothing, and takes time linear in their size.
 *
 * <p>An answer is a flow for each variable, a price for each joint capacity and then for each side
 * constraint, and a potential for each balance. They give each variable the reduced cost
 *
 * <pre>r = cost + weight price + sum of factor price - potential at tail + potential at head</pre>
 *
 * and, by weak duality, the lower bound
 *
 * <pre>
 * constantCost + sum of supply potential - sum of capacity price
 *              + sum over variables of the least r x + quadraticCost x^2 / 2 within the bounds.
 * </pre>
 *
 * A side constraint counts as a capacity, at its upper limit if its price is positive and otherwise
 * at its lower one. Where that least value does not exist, because {@code r < 0} on a linear
 * variable with no upper bound, the variable is taken at its lower bound and {@code -r} counts as
 * dual infeasibility.
 */
public final class FlowCheck {
  /** The share of a sum's terms that rounding may account for. A certificate must exceed it. */
  private static final double ROUNDING = 1e-14;

  private final double objective;
  private final double lowerBound;
  private final double infeasibility;
  private final double dualInfeasibility;

  private FlowCheck(FlowProblem problem, double[] flows, Dual dual) {
    objective = objectiveAt(problem, flows);
    infeasibility = violationAt(problem, flows);
    lowerBound = dual.value.value() + problem.constantCost();
    dualInfeasibility = dual.violation;
  }

  /**
   * Checks an answer, whose arrays are ordered as those of a {@link FlowSolution}.
   *
   * @throws IllegalArgumentException if an array has the wrong length
   */
  public static FlowCheck of(
      FlowProblem problem, double[] flows, double[] prices, double[] potentials) {
    Vectors.requireLength("flows", flows, problem.variables());
    return new FlowCheck(problem, flows, new Dual(problem, prices, potentials, true));
  }

  /**
   * Checks a certificate of infeasibility: prices and potentials under which the lower bound is
   * positive even with all costs zero (Farkas's lemma). No dual infeasibility at all is forgiven,
   * unless a side constraint has a price: then the test is {@link ProgramCheck#provesInfeasible}.
   *
   * @return that bound, or 0 if they prove nothing
   */
  public static double provenShortfall(FlowProblem problem, double[] prices, double[] potentials) {
    var ray = new Dual(problem, prices, potentials, false);
    double shortfall = ray.value.value();
    boolean holds = ray.violation == 0 && shortfall > ROUNDING * ray.magnitude;
    if (!holds
        && Arrays.stream(prices).skip(problem.jointCapacities()).anyMatch(price -> price != 0)) {
      holds =
          ProgramCheck.provesInfeasible(
              problem.toProgram(), Vectors.joined(potentials, Vectors.times(-1, prices)));
    }
    return holds ? Math.max(shortfall, 0) : 0;
  }

  /**
   * Tells whether variables, in this order, form a cycle of negative cost that nothing limits. With
   * a feasible flow, that proves the problem unbounded.
   */
  public static boolean isUnlimitedNegativeCycle(FlowProblem problem, int[] cycle) {
    var cost = new Sum();
    double magnitude = 0;
    for (int i = 0; i < cycle.length; i++) {
      int v = cycle[i];
      int joint = problem.jointCapacityOf(problem.arcOf(v));
      if (problem.headBalance(v) != problem.tailBalance(cycle[(i + 1) % cycle.length])
          || Double.isFinite(problem.upper(v))
          || problem.quadraticCost(v) > 0
          || (joint != FlowProblem.NONE && Double.isFinite(problem.capacity(joint)))) {
        return false;
      }
      cost.add(problem.cost(v));
      magnitude += Math.abs(problem.cost(v));
    }
    // Decimals such as 0.3 - 0.1 - 0.2 mean zero.
    return cost.value() < -Math.ulp(magnitude) && passesSides(problem, cycle);
  }

  private static boolean passesSides(FlowProblem problem, int[] cycle) {
    double[] drift = new double[problem.sideConstraints()];
    Arrays.stream(cycle).forEach(v -> Storage.of(problem.sideFactors()).addTo(v, 1, drift));
    return IntStream.range(0, drift.length)
        .allMatch(
            side -> drift[side] == 0 || Double.isInfinite(limitFor(problem, side, drift[side])));
  }

  private static double limitFor(FlowProblem problem, int side, double sign) {
    return sign > 0 ? problem.sideUpper(side) : problem.sideLower(side);
  }

  /** Returns the cost of the flows. */
  public double objective() {
    return objective;
  }

  /** Returns the bound that the prices and potentials give. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns {@code (objective - lowerBound) / max(1, |objective|)}. */
  public double gap() {
    return Tolerance.relative(objective - lowerBound, objective);
  }

  /** Returns the largest violation of a row or bound, each over {@code max(1, |its limit|)}. */
  public double infeasibility() {
    return infeasibility;
  }

  /** Returns the largest reduced cost that no bound meets, each over {@code max(1, |its cost|)}. */
  public double dualInfeasibility() {
    return dualInfeasibility;
  }

  /** Tells whether {@link #infeasibility} is at most {@code max(gap, 1e-9)}. */
  public boolean isFeasible(double gap) {
    return infeasibility <= Tolerance.ofRows(gap);
  }

  /**
   * Tells whether {@link #infeasibility} and {@link #dualInfeasibility} are at most {@code max(gap,
   * 1e-9)}, and the magnitude of {@link #gap} is at most the given one.
   */
  public boolean isOptimal(double gap) {
    return isFeasible(gap) && dualInfeasibility <= Tolerance.ofRows(gap) && Math.abs(gap()) <= gap;
  }

  private static double objectiveAt(FlowProblem problem, double[] flows) {
    var cost = new Sum();
    cost.add(problem.constantCost());
    for (int v = 0; v < flows.length; v++) {
      cost.add(flows[v] * (problem.cost(v) + problem.quadraticCost(v) * flows[v] / 2));
    }
    return cost.value();
  }

  /** Math.max keeps a NaN, so a flow that is not a number fails every test. */
  private static double violationAt(FlowProblem problem, double[] flows) {
    var outflow = new Sum.Array(problem.balances());
    var load = new Sum.Array(problem.jointCapacities());
    double worst = 0;
    for (int v = 0; v < flows.length; v++) {
      outflow.add(problem.tailBalance(v), flows[v]);
      outflow.add(problem.headBalance(v), -flows[v]);
      int joint = problem.jointCapacityOf(problem.arcOf(v));
      if (joint != FlowProblem.NONE) {
        load.add(joint, problem.weight(v) * flows[v]);
      }
      worst = Math.max(worst, Tolerance.excess(-flows[v], -problem.lower(v)));
      worst = Math.max(worst, Tolerance.excess(flows[v], problem.upper(v)));
    }
    for (int b = 0; b < problem.balances(); b++) {
      double supply = problem.supply(b);
      worst = Math.max(worst, Tolerance.relative(Math.abs(outflow.value(b) - supply), supply));
    }
    for (int joint = 0; joint < problem.jointCapacities(); joint++) {
      worst = Math.max(worst, Tolerance.excess(load.value(joint), problem.capacity(joint)));
    }
    double[] sums = Matrices.times(Storage.of(problem.sideFactors()), flows);
    for (int side = 0; side < sums.length; side++) {
      worst = Math.max(worst, Tolerance.excess(sums[side], problem.sideUpper(side)));
      worst = Math.max(worst, Tolerance.excess(-sums[side], -problem.sideLower(side)));
    }
    return worst;
  }

  /** The dual function, of the problem or of its cost-free twin. */
  private static final class Dual {
    final Sum value = new Sum();
    double magnitude;
    double violation;

    Dual(FlowProblem problem, double[] prices, double[] potentials, boolean withCosts) {
      Vectors.requireLength(
          "prices", prices, problem.jointCapacities() + problem.sideConstraints());
      Vectors.requireLength("potentials", potentials, problem.balances());
      for (int b = 0; b < potentials.length; b++) {
        add(problem.supply(b), potentials[b]);
      }
      double[] sidePrices = Arrays.copyOfRange(prices, problem.jointCapacities(), prices.length);
      StoredMatrix factors = Storage.of(problem.sideFactors());
      for (int side = 0; side < sidePrices.length; side++) {
        if (sidePrices[side] != 0) {
          add(-limitFor(problem, side, sidePrices[side]), sidePrices[side]);
        }
      }
      for (int joint = 0; joint < problem.jointCapacities(); joint++) {
        if (prices[joint] != 0) {
          // A negative price, or one on an infinite capacity, bounds nothing.
          add(
              prices[joint] > 0 ? -problem.capacity(joint) : Double.POSITIVE_INFINITY,
              prices[joint]);
        }
      }
      for (int v = 0; v < problem.variables(); v++) {
        int joint = problem.jointCapacityOf(problem.arcOf(v));
        double toll = joint == FlowProblem.NONE ? 0 : problem.weight(v) * prices[joint];
        toll += sidePrices.length == 0 ? 0 : factors.dot(v, sidePrices);
        double atTail = potentials[problem.tailBalance(v)];
        double atHead = potentials[problem.headBalance(v)];
        if (withCosts) {
          double cost = problem.cost(v);
          double reduced = (atHead - atTail) + toll + cost;
          addLeast(problem, v, reduced, problem.quadraticCost(v), Math.max(1, Math.abs(cost)));
        } else {
          addLeast(problem, v, (atHead - atTail) + toll, 0, 1);
        }
      }
    }

    private void addLeast(
        FlowProblem problem, int v, double slope, double curvature, double scale) {
      double x = problem.lower(v);
      if (curvature > 0) {
        x = Math.min(Math.max(-slope / curvature, x), problem.upper(v));
      } else if (slope < 0 && Double.isFinite(problem.upper(v))) {
        x = problem.upper(v);
      } else if (slope < 0) {
        violation = Math.max(violation, -slope / scale);
      }
      add(x, slope + curvature * x / 2);
    }

    private void add(double amount, double price) {
      value.addProduct(amount, price);
      magnitude += Math.abs(amount * price);
    }
  }
}
