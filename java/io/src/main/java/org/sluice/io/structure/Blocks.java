package org.sluice.io.structure;

import static org.sluice.io.structure.ReducedProgram.SLOTS;

import java.util.ArrayList;
import java.util.List;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * Cuts the node rows into connected components, one commodity each, and signs them so that a row
 * reads outflow minus inflow. An inequality row gets a slack arc to or from its block's root.
 * Columns in no node row form a last block, as loops on a root.
 */
final class Blocks {
  final List<Block> list = new ArrayList<>();

  /** The row of each joint capacity. */
  final IntList jointRows = new IntList();

  private final ReducedProgram reduced;
  private final RowShapes shapes;
  private final RowRoles roles;
  private final Buckets slots;
  private final double[] divisor;
  private final int[] blockOfRow;
  private final int[] blockOfColumn;

  /** The number of a node row within its block, or of a joint row among the joint rows. */
  private final int[] numberOfRow;

  Blocks(ReducedProgram reduced, RowShapes shapes, RowRoles roles) throws NotAFlowException {
    this.reduced = reduced;
    this.shapes = shapes;
    this.roles = roles;
    slots = reduced.slotsByRow;
    int rows = reduced.program.rowCount();
    divisor = new double[rows];
    numberOfRow = new int[rows];
    blockOfRow = IntList.filled(rows, -1);
    blockOfColumn = IntList.filled(reduced.program.columnCount(), -1);
    int count = 0;
    IntList component = new IntList();
    for (int row = 0; row < rows; row++) {
      if (roles.isJoint(row)) {
        numberOfRow[row] = jointRows.size();
        jointRows.add(row);
      } else if (roles.isNode(row) && blockOfRow[row] < 0) {
        explore(row, count++, component);
      }
    }
    if (gatherLoops(count) || count == 0) {
      count++;
    }
    Buckets rowsByBlock = Buckets.of(count, blockOfRow);
    Buckets columnsByBlock = Buckets.of(count, blockOfColumn);
    for (int block = 0; block < count; block++) {
      list.add(cut(block, rowsByBlock, columnsByBlock));
    }
  }

  /** Signs a component by breadth-first search, so that most of its rows keep their own sign. */
  private void explore(int start, int block, IntList component) throws NotAFlowException {
    component.clear();
    component.add(start);
    blockOfRow[start] = block;
    divisor[start] = slots.size(start) == 0 ? 1 : shapes.size[start];
    int negated = 0;
    for (int next = 0; next < component.size(); next++) {
      int row = component.get(next);
      negated += divisor[row] < 0 ? 1 : 0;
      for (int at = slots.start(row); at < slots.end(row); at++) {
        follow(slots.item(at), component);
      }
    }
    for (int next = 0; 2 * negated > component.size() && next < component.size(); next++) {
      divisor[component.get(next)] *= -1;
    }
  }

  private void follow(int slot, IntList component) throws NotAFlowException {
    int column = slot / SLOTS;
    if (blockOfColumn[column] >= 0) {
      return;
    }
    int row = reduced.slotRow[slot];
    blockOfColumn[column] = blockOfRow[row];
    for (int other = SLOTS * column; other < SLOTS * (column + 1); other++) {
      int otherRow = reduced.slotRow[other];
      if (other == slot || otherRow < 0 || !roles.isNode(otherRow)) {
        continue;
      }
      double needed = isTail(slot) ? -reduced.coefficient(other) : reduced.coefficient(other);
      if (blockOfRow[otherRow] < 0) {
        blockOfRow[otherRow] = blockOfRow[row];
        divisor[otherRow] = needed;
        component.add(otherRow);
      } else if (divisor[otherRow] != needed) {
        throw reduced.misfit(
            column,
            "cannot leave one of the rows '%s' and '%s' and enter the other, however rows are negated"
                .formatted(reduced.program.rowName(row), reduced.program.rowName(otherRow)));
      }
    }
  }

  private boolean isTail(int slot) {
    return reduced.coefficient(slot) == divisor[reduced.slotRow[slot]];
  }

  private boolean gatherLoops(int block) {
    boolean found = false;
    for (int column = 0; column < blockOfColumn.length; column++) {
      if (blockOfColumn[column] < 0 && reduced.direction[column] != 0) {
        int row = reduced.slotRow[SLOTS * column];
        if (row < 0 || shapes.slackSlot[row] != SLOTS * column) {
          blockOfColumn[column] = block;
          found = true;
        }
      }
    }
    return found;
  }

  private Block cut(int index, Buckets rowsByBlock, Buckets columnsByBlock) {
    IntList nodeRows = new IntList();
    IntList inequalities = new IntList();
    for (int at = rowsByBlock.start(index); at < rowsByBlock.end(index); at++) {
      int row = rowsByBlock.item(at);
      numberOfRow[row] = nodeRows.size();
      nodeRows.add(row);
      if (reduced.rowLower[row] < reduced.rowUpper[row]) {
        inequalities.add(row);
      }
    }
    int root = nodeRows.size();
    int columns = columnsByBlock.size(index);
    int first = columnsByBlock.start(index);
    boolean rooted = root == 0 || inequalities.size() > 0;
    for (int arc = 0; arc < columns && !rooted; arc++) {
      rooted = nodeEntries(columnsByBlock.item(first + arc)) < 2;
    }
    if (rooted) {
      nodeRows.add(Block.ROOT);
    }
    Block block = new Block(nodeRows.toArray(), columns + inequalities.size());
    for (int arc = 0; arc < columns; arc++) {
      setColumnArc(block, arc, columnsByBlock.item(first + arc), root);
    }
    for (int slack = 0; slack < inequalities.size(); slack++) {
      setSlackArc(block, columns + slack, inequalities.get(slack), root);
    }
    return block;
  }

  private int nodeEntries(int column) {
    int count = 0;
    for (int slot = SLOTS * column; slot < SLOTS * (column + 1); slot++) {
      count += reduced.slotRow[slot] >= 0 && roles.isNode(reduced.slotRow[slot]) ? 1 : 0;
    }
    return count;
  }

  private void setColumnArc(Block block, int arc, int column, int root) {
    block.source[arc] = column;
    block.tail[arc] = root;
    block.head[arc] = root;
    block.joint[arc] = -1;
    for (int slot = SLOTS * column; slot < SLOTS * (column + 1); slot++) {
      int row = reduced.slotRow[slot];
      if (row >= 0) {
        int[] target = roles.isJoint(row) ? block.joint : isTail(slot) ? block.tail : block.head;
        target[arc] = numberOfRow[row];
      }
    }
  }

  private void setSlackArc(Block block, int arc, int row, int root) {
    boolean leaves = (rightSide(row) == reduced.rowUpper[row]) == (divisor[row] > 0);
    block.source[arc] = ~row;
    block.tail[arc] = leaves ? numberOfRow[row] : root;
    block.head[arc] = leaves ? root : numberOfRow[row];
    block.joint[arc] = -1;
  }

  /** What divides a node row to make its coefficients 1 at tails and -1 at heads. */
  double divisor(Block block, int row) {
    return block.reversed ? -divisor[row] : divisor[row];
  }

  /** The limit at which a node row stands when its slack arc, if it has one, is empty. */
  double rightSide(int row) {
    return Double.isFinite(reduced.rowUpper[row]) ? reduced.rowUpper[row] : reduced.rowLower[row];
  }
}
