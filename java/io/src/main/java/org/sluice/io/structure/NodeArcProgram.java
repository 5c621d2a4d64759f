package org.sluice.io.structure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.sluice.flow.FlowProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.text.NameTable;

/**
 * A flow problem as a linear program. The rows are COST, the balances N1, N2, ... and the joint
 * capacities J1, J2, ...; the columns X1, X2, ... are the variables. Such short names suit fixed
 * MPS.
 */
public final class NodeArcProgram {
  private NodeArcProgram() {}

  public static LinearProgram of(FlowProblem problem) {
    int firstJoint = 1 + problem.balances();
    int[] starts = new int[problem.variables() + 1];
    IntList rows = new IntList();
    DoubleList values = new DoubleList();
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (problem.tailBalance(variable) != problem.headBalance(variable)) {
        rows.add(1 + problem.tailBalance(variable));
        values.add(1);
        rows.add(1 + problem.headBalance(variable));
        values.add(-1);
      }
      int joint = problem.jointCapacityOf(problem.arcOf(variable));
      if (joint != FlowProblem.NONE) {
        rows.add(firstJoint + joint);
        values.add(problem.weight(variable));
      }
      starts[variable + 1] = rows.size();
    }
    return new LinearProgram(
        "FLOW",
        /* maximize= */ false,
        problem.constantCost(),
        rowsOf(problem),
        columnsOf(problem),
        starts,
        rows.toArray(),
        values.toArray());
  }

  private static LinearProgram.Rows rowsOf(FlowProblem problem) {
    int count = 1 + problem.balances() + problem.jointCapacities();
    double[] lower = DoubleList.filled(count, NEGATIVE_INFINITY);
    double[] upper = DoubleList.filled(count, POSITIVE_INFINITY);
    NameTable names = new NameTable();
    int objective = names.add("COST");
    for (int balance = 0; balance < problem.balances(); balance++) {
      int row = names.add("N" + (balance + 1));
      lower[row] = problem.supply(balance);
      upper[row] = problem.supply(balance);
    }
    for (int joint = 0; joint < problem.jointCapacities(); joint++) {
      upper[names.add("J" + (joint + 1))] = problem.capacity(joint);
    }
    return new LinearProgram.Rows(names, objective, lower, upper);
  }

  private static LinearProgram.Columns columnsOf(FlowProblem problem) {
    int count = problem.variables();
    var columns =
        new LinearProgram.Columns(
            new NameTable(),
            new double[count],
            new double[count],
            new double[count],
            new double[count]);
    for (int variable = 0; variable < count; variable++) {
      columns.names().add("X" + (variable + 1));
      columns.cost()[variable] = problem.cost(variable);
      columns.quadratic()[variable] = problem.quadraticCost(variable);
      columns.lower()[variable] = problem.lowerBound(variable);
      columns.upper()[variable] = problem.upperBound(variable);
    }
    return columns;
  }
}
