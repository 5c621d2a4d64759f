package org.sluice.io.structure;

import static org.sluice.flow.FlowProblem.NONE;
import static org.sluice.io.structure.ReducedProgram.SLOTS;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.block.QuadraticProgram;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.IntList;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.mps.Programs;

/** A linear program, the flow problem found in it, and the way back from one to the other. */
public final class Embedding {
  private final LinearProgram program;
  private final FlowProblem problem;
  private final byte[] direction;
  private final int[] variableOfColumn;

  /** A node row's balance, and that of its block's root; {@code NONE} where there is none. */
  private final int[] balanceOfRow;

  private final int[] rootOfRow;

  /** What divides a row's potential or price to give its multiplier. */
  private final double[] divisor;

  private @Nullable QuadraticProgram general;
  private final int[] jointRows;
  private final IntList slackColumns = new IntList();

  private Embedding(ReducedProgram reduced, RowShapes shapes, Blocks blocks) {
    program = reduced.program;
    problem = Assembly.of(reduced, shapes, blocks);
    direction = reduced.direction;
    variableOfColumn = IntList.filled(program.columnCount(), NONE);
    balanceOfRow = IntList.filled(program.rowCount(), NONE);
    rootOfRow = IntList.filled(program.rowCount(), NONE);
    divisor = new double[program.rowCount()];
    int[] scratch = new int[Math.max(problem.arcs(), problem.nodes())];
    for (int commodity = 0; commodity < blocks.list.size(); commodity++) {
      tieColumns(commodity, blocks.list.get(commodity), scratch);
      tieRows(commodity, blocks, scratch);
    }
    jointRows = blocks.jointRows.toArray();
    for (int row : jointRows) {
      divisor[row] = -shapes.jointSign[row];
      if (shapes.slackSlot[row] >= 0) {
        slackColumns.add(shapes.slackSlot[row] / SLOTS);
      }
    }
  }

  /** Finds the multicommodity flow that a program states. */
  public static Embedding find(LinearProgram program) throws NotAFlowException {
    ReducedProgram reduced = new ReducedProgram(program);
    RowShapes shapes = new RowShapes(reduced);
    Blocks blocks = new Blocks(reduced, shapes, new RowRoles(reduced, shapes));
    try {
      return new Embedding(reduced, shapes, blocks);
    } catch (IllegalArgumentException overflow) {
      throw new NotAFlowException("its numbers overflow, so that " + overflow.getMessage());
    }
  }

  private void tieColumns(int commodity, Block block, int[] variableOfArc) {
    int end = problem.firstVariable(commodity + 1);
    for (int variable = problem.firstVariable(commodity); variable < end; variable++) {
      variableOfArc[problem.arcOf(variable)] = variable;
    }
    for (int arc = 0; arc < block.arcCount(); arc++) {
      if (block.source[arc] >= 0) {
        variableOfColumn[block.source[arc]] = variableOfArc[block.sharedArc[arc]];
      }
    }
  }

  private void tieRows(int commodity, Blocks blocks, int[] balanceOfNode) {
    int end = problem.firstBalance(commodity + 1);
    for (int balance = problem.firstBalance(commodity); balance < end; balance++) {
      balanceOfNode[problem.nodeOf(balance)] = balance;
    }
    Block block = blocks.list.get(commodity);
    int root = block.hasRoot() ? balanceOfNode[block.sharedNode[block.nodeCount() - 1]] : NONE;
    for (int node = 0; node < block.nodeCount(); node++) {
      int row = block.nodeRow[node];
      if (row != Block.ROOT) {
        balanceOfRow[row] = balanceOfNode[block.sharedNode[node]];
        rootOfRow[row] = root;
        divisor[row] = blocks.divisor(block, row);
      }
    }
  }

  public LinearProgram program() {
    return program;
  }

  /** The program whose rows {@link #duals} follows: all but the objective. */
  public QuadraticProgram general() {
    if (general == null) {
      general = Programs.of(program);
    }
    return general;
  }

  public FlowProblem problem() {
    return problem;
  }

  /** The name of a variable's own column, if it has one, and else of its arc. Takes linear time. */
  public String variableName(int variable) {
    int column = indexOf(variableOfColumn, variable);
    return column == NONE ? problem.arcName(problem.arcOf(variable)) : program.columnName(column);
  }

  /** The name of a balance's own row, if it has one. Takes linear time. */
  public String balanceName(int balance) {
    int row = indexOf(balanceOfRow, balance);
    return row == NONE ? "the root" : program.rowName(row);
  }

  private static int indexOf(int[] values, int value) {
    for (int index = 0; index < values.length; index++) {
      if (values[index] == value) {
        return index;
      }
    }
    return NONE;
  }

  /** The value of each column under these flows. */
  public double[] values(double[] flows) {
    double[] values = new double[direction.length];
    for (int column = 0; column < values.length; column++) {
      if (variableOfColumn[column] != NONE) {
        values[column] = direction[column] * flows[variableOfColumn[column]];
      } else {
        values[column] =
            (direction[column] < 0 ? program.columns().upper() : program.columns().lower())[column];
      }
    }
    if (slackColumns.size() > 0) {
      double[] activities = program.statement().model().activities(values);
      for (int index = 0; index < slackColumns.size(); index++) {
        takeUpSlack(slackColumns.get(index), activities, values);
      }
    }
    return values;
  }

  /** Moves a slack column, within its bounds, as far as its row needs. */
  private void takeUpSlack(int column, double[] activities, double[] values) {
    int entry = program.columnStart()[column];
    while (divisor[program.entryRow()[entry]] == 0) {
      entry++;
    }
    int row = program.entryRow()[entry];
    double wanted =
        clamp(activities[row], program.rows().lower()[row], program.rows().upper()[row]);
    values[column] =
        clamp(
            values[column] + (wanted - activities[row]) / program.entryValue()[entry],
            program.columns().lower()[column],
            program.columns().upper()[column]);
  }

  private static double clamp(double value, double least, double most) {
    return Math.min(Math.max(value, least), most);
  }

  /** The multiplier of each row, in the program's sense: the objective's rate of change in it. */
  public double[] duals(double[] prices, double[] potentials) {
    double[] duals = new double[divisor.length];
    for (int row = 0; row < duals.length; row++) {
      if (balanceOfRow[row] != NONE) {
        double ground = rootOfRow[row] == NONE ? 0 : potentials[rootOfRow[row]];
        duals[row] = program.sense() * (potentials[balanceOfRow[row]] - ground) / divisor[row];
      }
    }
    for (int joint = 0; joint < jointRows.length; joint++) {
      duals[jointRows[joint]] = program.sense() * prices[joint] / divisor[jointRows[joint]];
    }
    return IntStream.range(0, duals.length)
        .filter(row -> row != program.rows().objective())
        .mapToDouble(row -> duals[row])
        .toArray();
  }

  /** How each column moves when one more unit goes round a cycle of variables. */
  public double[] ray(int[] cycle) {
    int[] passes = new int[problem.variables()];
    for (int variable : cycle) {
      passes[variable]++;
    }
    double[] ray = new double[direction.length];
    for (int column = 0; column < ray.length; column++) {
      if (variableOfColumn[column] != NONE) {
        ray[column] = direction[column] * passes[variableOfColumn[column]];
      }
    }
    return ray;
  }
}
