package org.sluice.io.structure;

import static org.sluice.io.structure.ReducedProgram.SLOTS;

import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.io.text.Decimals;

/**
 * What each row could be, judged alone. A node balance has coefficients of one size. A joint
 * capacity has coefficients of one sign, and limits their weighted sum from above only: any limit
 * from below must follow from the columns' bounds. It may hold one slack column, which costs
 * nothing and is in no other row.
 */
final class RowShapes {
  /** The size of a row's coefficients, or 0 if they differ or there are none. */
  final double[] size;

  /** The sign that makes a row's weights positive, or 0 if it cannot be a joint capacity. */
  final byte[] jointSign;

  /** The slot of the slack column that a row needs in order to be a joint capacity, or -1. */
  final int[] slackSlot;

  final double[] capacity;

  private final ReducedProgram reduced;
  private final Buckets slots;

  RowShapes(ReducedProgram reduced) {
    this.reduced = reduced;
    slots = reduced.slotsByRow;
    int rows = reduced.program.rowCount();
    size = new double[rows];
    jointSign = new byte[rows];
    slackSlot = IntList.filled(rows, -1);
    capacity = new double[rows];
    for (int row = 0; row < rows; row++) {
      if (slots.size(row) > 0) {
        judge(row);
      }
    }
  }

  private void judge(int row) {
    size[row] = otherSize(row) == 0 ? sizeAt(slots.start(row)) : 0;
    if (!fitsJoint(row, -1)) {
      int slack = findSlack(row);
      if (slack >= 0 && fitsJoint(row, slack)) {
        slackSlot[row] = slack;
      }
    }
  }

  private double sizeAt(int position) {
    return Math.abs(reduced.coefficient(slots.item(position)));
  }

  /** A size in the row other than the first, or 0. */
  private double otherSize(int row) {
    double first = sizeAt(slots.start(row));
    for (int at = slots.start(row) + 1; at < slots.end(row); at++) {
      if (sizeAt(at) != first) {
        return sizeAt(at);
      }
    }
    return 0;
  }

  /** Of the columns that could be the row's slack, the one with the most room; or -1. */
  private int findSlack(int row) {
    int best = -1;
    double mostRoom = 0;
    for (int at = slots.start(row); at < slots.end(row); at++) {
      int column = slots.item(at) / SLOTS;
      if (reduced.slotRow[SLOTS * column + 1] < 0
          && reduced.cost(column) == 0
          && reduced.quadratic(column) == 0) {
        double room = sizeAt(at) * (reduced.upper(column) - reduced.lower(column));
        if (room > mostRoom) {
          best = slots.item(at);
          mostRoom = room;
        }
      }
    }
    return best;
  }

  private boolean fitsJoint(int row, int slack) {
    double sign = 0;
    double leastLoad = 0;
    for (int at = slots.start(row); at < slots.end(row); at++) {
      int slot = slots.item(at);
      if (slot != slack) {
        double coefficient = reduced.coefficient(slot);
        if (sign * coefficient < 0) {
          return false;
        }
        sign = Math.signum(coefficient);
        leastLoad += Math.abs(coefficient) * reduced.lower(slot / SLOTS);
      }
    }
    double floor = sign > 0 ? reduced.rowLower[row] : -reduced.rowUpper[row];
    double ceiling = sign > 0 ? reduced.rowUpper[row] : -reduced.rowLower[row];
    if (slack >= 0) {
      double atLower = sign * reduced.coefficient(slack) * reduced.lower(slack / SLOTS);
      double atUpper = sign * reduced.coefficient(slack) * reduced.upper(slack / SLOTS);
      floor -= Math.max(atLower, atUpper);
      ceiling -= Math.min(atLower, atUpper);
    }
    if (sign == 0 || floor > leastLoad || ceiling == Double.POSITIVE_INFINITY) {
      return false;
    }
    jointSign[row] = (byte) sign;
    capacity[row] = ceiling;
    return true;
  }

  NotAFlowException misfit(int row) {
    return new NotAFlowException(
        ("row '%s' is neither a node balance (it has coefficients of sizes %s and %s) nor a joint"
                + " capacity (an upper limit on a sum with positive weights)")
            .formatted(
                reduced.program.rowName(row),
                Decimals.format(sizeAt(slots.start(row))),
                Decimals.format(otherSize(row))));
  }
}
