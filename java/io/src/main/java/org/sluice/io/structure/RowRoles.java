package org.sluice.io.structure;

import static org.sluice.io.structure.ReducedProgram.SLOTS;

import java.util.StringJoiner;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * Makes each row a node balance or a joint capacity, so that every column is in at most two of the
 * first and one of the second.
 *
 * <p>Rows that fit one role alone come first, and each choice is propagated through the columns.
 * That settles nearly all rows of real files, in whatever order they come. A row that stays open
 * takes its likelier role, or the other if that leads to a conflict.
 */
final class RowRoles {
  private static final byte OPEN = 0;
  private static final byte NODE = 1;
  private static final byte JOINT = 2;

  /** A row with no entries counts as met if rounding in its fixed columns explains the rest. */
  private static final double EMPTY_ROW_TOLERANCE = 1e-12;

  private final ReducedProgram reduced;
  private final RowShapes shapes;
  private final Buckets slots;
  private final byte[] role;

  /** The rows in the order in which they got a role; those from {@code propagated} on are new. */
  private final IntList trail = new IntList();

  private int propagated;
  private int conflictColumn;

  RowRoles(ReducedProgram reduced, RowShapes shapes) throws NotAFlowException {
    this.reduced = reduced;
    this.shapes = shapes;
    slots = reduced.slotsByRow;
    role = new byte[reduced.program.rowCount()];
    for (int row = 0; row < role.length; row++) {
      assignIfForced(row);
    }
    if (!propagate()) {
      throw conflict();
    }
    // Models tend to state their linking rows last.
    for (int row = role.length - 1; row >= 0; row--) {
      if (isOpen(row) && hasRoom(row)) {
        choose(row, JOINT, NODE);
      }
    }
    for (int row = 0; row < role.length; row++) {
      if (isOpen(row)) {
        choose(row, NODE, JOINT);
      }
    }
  }

  boolean isNode(int row) {
    return role[row] == NODE;
  }

  boolean isJoint(int row) {
    return role[row] == JOINT;
  }

  private boolean isOpen(int row) {
    return role[row] == OPEN && slots.size(row) > 0;
  }

  private boolean hasRoom(int row) {
    return shapes.slackSlot[row] >= 0 || reduced.rowLower[row] < reduced.rowUpper[row];
  }

  private void assignIfForced(int row) throws NotAFlowException {
    if (slots.size(row) == 0) {
      // An empty row that is not met becomes a node with a supply and no arcs, for the solver to
      // prove infeasible like any other.
      if (Math.max(reduced.rowLower[row], -reduced.rowUpper[row]) > EMPTY_ROW_TOLERANCE) {
        assign(row, NODE);
      }
    } else if (shapes.jointSign[row] == 0) {
      if (shapes.size[row] == 0) {
        throw shapes.misfit(row);
      }
      assign(row, NODE);
    } else if (shapes.size[row] == 0) {
      assign(row, JOINT);
    }
  }

  private void choose(int row, byte likely, byte other) throws NotAFlowException {
    int mark = trail.size();
    assign(row, likely);
    if (propagate()) {
      return;
    }
    while (trail.size() > mark) {
      role[trail.removeLast()] = OPEN;
    }
    propagated = mark;
    assign(row, other);
    if (!propagate()) {
      throw conflict();
    }
  }

  private void assign(int row, byte chosen) {
    role[row] = chosen;
    trail.add(row);
  }

  private boolean propagate() {
    while (propagated < trail.size()) {
      int row = trail.get(propagated++);
      for (int at = slots.start(row); at < slots.end(row); at++) {
        if (!settle(slots.item(at) / SLOTS)) {
          conflictColumn = slots.item(at) / SLOTS;
          return false;
        }
      }
    }
    return true;
  }

  /** Gives a column's open rows the role that its other rows leave; false on a conflict. */
  private boolean settle(int column) {
    int first = SLOTS * column;
    int nodes = 0;
    int joints = 0;
    int end = first;
    for (; end < first + SLOTS && reduced.slotRow[end] >= 0; end++) {
      nodes += isNode(reduced.slotRow[end]) ? 1 : 0;
      joints += isJoint(reduced.slotRow[end]) ? 1 : 0;
    }
    if (nodes + joints < end - first && (joints == 1 || nodes == 2)) {
      for (int slot = first; slot < end; slot++) {
        if (role[reduced.slotRow[slot]] == OPEN) {
          assign(reduced.slotRow[slot], joints == 1 ? NODE : JOINT);
        }
      }
    }
    return nodes <= 2 && joints <= 1;
  }

  private NotAFlowException conflict() {
    StringJoiner nodes = new StringJoiner("', '", "'", "'");
    StringJoiner joints = new StringJoiner("', '", "'", "'");
    int jointCount = 0;
    for (int slot = SLOTS * conflictColumn; slot < SLOTS * (conflictColumn + 1); slot++) {
      int row = reduced.slotRow[slot];
      if (row >= 0) {
        (isJoint(row) ? joints : nodes).add(reduced.program.rowName(row));
        jointCount += isJoint(row) ? 1 : 0;
      }
    }
    return reduced.misfit(
        conflictColumn,
        jointCount > 1
            ? "is in the joint capacities " + joints + ", but an arc can be in only one"
            : "is in the node balances " + nodes + ", but an arc has only two ends");
  }
}
