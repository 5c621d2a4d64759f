package org.sluice.solving;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.FlowProblem;
import org.sluice.linalg.SparseMatrix;

/** A flow problem as a plain LP, solved by the simplex method of OR-Tools' GLOP. */
final class Oracle {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static {
    Loader.loadNativeLibraries();
  }

  record Verdict(Status status, double objective) {}

  private final FlowProblem problem;
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final MPVariable[] flows;
  private final MPConstraint[] capacities;

  private Oracle(FlowProblem problem) {
    this.problem = problem;
    // Nearly parallel tangents leave residuals that GLOP would call imprecise; tests allow for
    // them.
    solver.setSolverSpecificParametersAsString("change_status_to_imprecise: false");
    MPConstraint[] balances = new MPConstraint[problem.balances()];
    for (int b = 0; b < balances.length; b++) {
      balances[b] = solver.makeConstraint(problem.supply(b), problem.supply(b));
    }
    capacities = new MPConstraint[problem.jointCapacities()];
    for (int joint = 0; joint < capacities.length; joint++) {
      capacities[joint] = solver.makeConstraint(-INFINITY, problem.capacity(joint));
    }
    flows = new MPVariable[problem.variables()];
    for (int v = 0; v < flows.length; v++) {
      flows[v] = solver.makeNumVar(problem.lower(v), problem.upper(v), "");
      if (problem.tailBalance(v) != problem.headBalance(v)) {
        balances[problem.tailBalance(v)].setCoefficient(flows[v], 1);
        balances[problem.headBalance(v)].setCoefficient(flows[v], -1);
      }
      int joint = problem.jointCapacityOf(problem.arcOf(v));
      if (joint != FlowProblem.NONE) {
        capacities[joint].setCoefficient(flows[v], problem.weight(v));
      }
    }
    for (int side = 0; side < problem.sideConstraints(); side++) {
      MPConstraint row = solver.makeConstraint(problem.sideLower(side), problem.sideUpper(side));
      for (int v = 0; v < flows.length; v++) {
        row.setCoefficient(flows[v], problem.sideFactors().get(side, v));
      }
    }
  }

  /**
   * Solves the problem, with each quadratic cost replaced by its tangents around {@code near}. That
   * gives a lower bound, which is tight just when those flows are optimal.
   */
  static Verdict leastCost(FlowProblem problem, double[] near) {
    var oracle = new Oracle(problem);
    for (int v = 0; v < near.length; v++) {
      oracle.solver.objective().setCoefficient(oracle.flows[v], problem.cost(v));
      if (problem.quadraticCost(v) > 0) {
        oracle.addTangents(v, near[v]);
      }
    }
    return verdict(oracle.solve() + problem.constantCost(), () -> new Oracle(problem).solve());
  }

  /** Solves a general linear program. */
  static Verdict of(QuadraticProgram program) {
    return verdict(
        solve(solverOf(program, 1)) + program.constantCost(), () -> solve(solverOf(program, 0)));
  }

  /** Where there is no optimum, a solve without the costs tells why. */
  private static Verdict verdict(double objective, DoubleSupplier withoutCosts) {
    if (!Double.isNaN(objective)) {
      return new Verdict(Status.OPTIMAL, objective);
    }
    boolean isFeasible = !Double.isNaN(withoutCosts.getAsDouble());
    return new Verdict(isFeasible ? Status.UNBOUNDED : Status.INFEASIBLE, Double.NaN);
  }

  private static MPSolver solverOf(QuadraticProgram program, double costShare) {
    MPSolver solver = MPSolver.createSolver("GLOP");
    SparseMatrix matrix = program.matrix();
    solver.objective().setOptimizationDirection(program.maximizes());
    List<MPConstraint> rows =
        IntStream.range(0, program.rows())
            .mapToObj(i -> solver.makeConstraint(program.rowLower(i), program.rowUpper(i)))
            .toList();
    for (int j = 0; j < program.columns(); j++) {
      MPVariable variable = solver.makeNumVar(program.lower(j), program.upper(j), "");
      solver.objective().setCoefficient(variable, costShare * program.cost(j));
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).setCoefficient(variable, matrix.get(i, j));
      }
    }
    return solver;
  }

  /** Returns the least total excess over the capacities; NaN if a commodity can't be routed. */
  static double leastOverload(FlowProblem problem) {
    var oracle = new Oracle(problem);
    for (MPConstraint capacity : oracle.capacities) {
      capacity.setCoefficient(oracle.payable(), -1);
    }
    return oracle.solve();
  }

  private void addTangents(int v, double near) {
    MPVariable cost = payable();
    for (double offset : new double[] {-1, -1e-2, -1e-4, 1e-4, 1e-2, 1}) {
      double slope = problem.quadraticCost(v) * (near + offset);
      MPConstraint tangent = solver.makeConstraint(-slope * (near + offset) / 2, INFINITY);
      tangent.setCoefficient(cost, 1);
      tangent.setCoefficient(flows[v], -slope);
    }
  }

  private MPVariable payable() {
    MPVariable amount = solver.makeNumVar(0, INFINITY, "");
    solver.objective().setCoefficient(amount, 1);
    return amount;
  }

  private double solve() {
    return solve(solver);
  }

  /** Returns the optimum, or NaN if there is none, and frees the solver. */
  static double solve(MPSolver solver) {
    try {
      return switch (solver.solve()) {
        case OPTIMAL -> solver.objective().value();
        case INFEASIBLE, UNBOUNDED -> Double.NaN;
        default -> throw new IllegalStateException("the oracle failed");
      };
    } finally {
      solver.delete();
    }
  }
}
