package org.sluice.flow.forms;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * A flow problem as a general program. Its rows are the balances, the joint capacities and the side
 * constraints, and each commodity is a block.
 */
public final class ProgramForm {
  private ProgramForm() {}

  /**
   * Rows are named N1, N2, ..., J1, J2, ... and S1, S2, ..., and columns X1, X2, ...; such short
   * names suit fixed MPS.
   */
  public static QuadraticProgram of(FlowProblem problem) {
    int count = problem.variables();
    int balances = problem.balances();
    int rows = balances + problem.jointCapacities();
    var costs =
        new Costs(
            problem.constantCost(),
            each(count, problem::cost),
            each(count, problem::quadraticCost),
            Matrices.zero(count, count));
    var limits =
        new Limits(
            each(rows, row -> row < balances ? problem.supply(row) : Double.NEGATIVE_INFINITY),
            each(
                rows,
                row -> row < balances ? problem.supply(row) : problem.capacity(row - balances)));
    var model =
        new Model(
            costs,
            problem.sideConstraints() == 0
                ? matrixOf(problem, rows)
                : Matrices.above(
                    matrixOf(problem, rows),
                    Matrices.withoutZeros(Storage.of(problem.sideFactors()))),
            limits.then(
                new Limits(
                    each(problem.sideConstraints(), problem::sideLower),
                    each(problem.sideConstraints(), problem::sideUpper))),
            new Limits(each(count, problem::lower), each(count, problem::upper)));
    return Statement.toProgram(
        new Statement(
            "FLOW",
            model,
            false,
            row ->
                row < balances
                    ? "N" + (row + 1)
                    : row < rows ? "J" + (row - balances + 1) : "S" + (row - rows + 1),
            column -> "X" + (column + 1),
            null));
  }

  /** Returns each row's commodity. */
  public static int[] blocksOf(FlowProblem problem) {
    int[] blocks =
        IntList.filled(
            problem.balances() + problem.jointCapacities() + problem.sideConstraints(),
            QuadraticProgram.LINKING);
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      Arrays.fill(
          blocks, problem.firstBalance(commodity), problem.firstBalance(commodity + 1), commodity);
    }
    return blocks;
  }

  private static double[] each(int count, IntToDoubleFunction entry) {
    return IntStream.range(0, count).mapToDouble(entry).toArray();
  }

  private static StoredMatrix matrixOf(FlowProblem problem, int rows) {
    int[] starts = new int[problem.variables() + 1];
    var index = new IntList();
    var values = new DoubleList();
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (problem.tailBalance(variable) != problem.headBalance(variable)) {
        index.add(problem.tailBalance(variable));
        values.add(1);
        index.add(problem.headBalance(variable));
        values.add(-1);
      }
      int joint = problem.jointCapacityOf(problem.arcOf(variable));
      if (joint != FlowProblem.NONE) {
        index.add(problem.balances() + joint);
        values.add(problem.weight(variable));
      }
      starts[variable + 1] = index.size();
    }
    return new StoredMatrix(rows, starts, index.toArray(), values.toArray());
  }
}
