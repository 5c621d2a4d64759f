package org.sluice.io.structure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.text.Decimals;

/**
 * A program without its fixed columns and its rows that have no limit, and with every column
 * negated that has only an upper bound. An arc has at most three entries, so the entries that
 * remain are kept in three slots per column; slot {@code s} belongs to column {@code s / SLOTS}.
 */
final class ReducedProgram {
  static final int SLOTS = 3;

  final LinearProgram program;
  final double[] rowLower;
  final double[] rowUpper;

  /** For each column 1, or -1 if it is negated, or 0 if it is fixed. */
  final byte[] direction;

  /** The row of each slot, or -1 for the unused ones at the end of a column. */
  final int[] slotRow;

  final Buckets slotsByRow;
  private final double[] slotValue;

  ReducedProgram(LinearProgram program) throws NotAFlowException {
    this.program = program;
    rowLower = program.rows().lower().clone();
    rowUpper = program.rows().upper().clone();
    direction = new byte[program.columnCount()];
    slotRow = IntList.filled(Math.multiplyExact(SLOTS, direction.length), -1);
    slotValue = new double[slotRow.length];
    for (int column = 0; column < direction.length; column++) {
      direction[column] = directionOf(column);
      takeEntries(column);
    }
    slotsByRow = Buckets.of(program.rowCount(), slotRow);
  }

  private byte directionOf(int column) throws NotAFlowException {
    double lower = program.columns().lower()[column];
    double upper = program.columns().upper()[column];
    if (program.columns().cross().entries(column) > 0) {
      throw misfit(column, "shares a quadratic cost with another column");
    }
    if (lower == upper) {
      return 0;
    }
    if (lower > upper) {
      throw misfit(
          column,
          "has the lower bound %s above its upper bound %s"
              .formatted(Decimals.format(lower), Decimals.format(upper)));
    }
    if (program.sense() * program.columns().quadratic()[column] < 0) {
      throw misfit(column, "has a quadratic cost that makes the problem nonconvex");
    }
    if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
      throw misfit(column, "is free, but the flow on an arc needs a finite bound");
    }
    return (byte) (lower == NEGATIVE_INFINITY ? -1 : 1);
  }

  private void takeEntries(int column) throws NotAFlowException {
    int slot = SLOTS * column;
    int end = program.columnStart()[column + 1];
    for (int entry = program.columnStart()[column]; entry < end; entry++) {
      int row = program.entryRow()[entry];
      if (direction[column] == 0) {
        double fixed = program.entryValue()[entry] * program.columns().lower()[column];
        rowLower[row] -= fixed;
        rowUpper[row] -= fixed;
      } else if (rowLower[row] > NEGATIVE_INFINITY || rowUpper[row] < POSITIVE_INFINITY) {
        if (slot == SLOTS * (column + 1)) {
          throw misfit(
              column,
              "has entries in more than three rows, but an arc is in at most two node balances"
                  + " and one joint capacity");
        }
        slotRow[slot] = row;
        slotValue[slot++] = direction[column] * program.entryValue()[entry];
      }
    }
  }

  NotAFlowException misfit(int column, String fact) {
    return new NotAFlowException("column '" + program.columnName(column) + "' " + fact);
  }

  double coefficient(int slot) {
    return slotValue[slot];
  }

  double lower(int column) {
    LinearProgram.Columns columns = program.columns();
    return direction[column] < 0 ? -columns.upper()[column] : columns.lower()[column];
  }

  double upper(int column) {
    LinearProgram.Columns columns = program.columns();
    return direction[column] < 0 ? -columns.lower()[column] : columns.upper()[column];
  }

  /** The cost to minimize. */
  double cost(int column) {
    return program.sense() * direction[column] * program.columns().cost()[column];
  }

  double quadratic(int column) {
    return program.sense() * program.columns().quadratic()[column];
  }

  /** The constant to minimize, with the cost of the fixed columns. */
  double constant() {
    LinearProgram.Columns columns = program.columns();
    double constant = program.constantCost();
    for (int column = 0; column < direction.length; column++) {
      if (direction[column] == 0) {
        double value = columns.lower()[column];
        constant += value * (columns.cost()[column] + columns.quadratic()[column] * value / 2);
      }
    }
    return program.sense() * constant + 0.0;
  }
}
