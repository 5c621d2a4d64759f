package org.sluice.io.structure;

import static org.sluice.io.structure.ReducedProgram.SLOTS;

import java.util.function.IntFunction;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.internal.IntList;
import org.sluice.io.text.NameTable;

/** Builds the flow problem of aligned blocks: block {@code k} is commodity {@code k}. */
final class Assembly {
  private final ReducedProgram reduced;
  private final RowShapes shapes;
  private final Blocks blocks;
  private final SharedNetwork network;
  private final IndexedFlowBuilder builder;
  private final IntList overdrawn = new IntList();

  private Assembly(ReducedProgram reduced, RowShapes shapes, Blocks blocks) {
    this.reduced = reduced;
    this.shapes = shapes;
    this.blocks = blocks;
    network = new SharedNetwork(blocks.list, blocks.jointRows.size());
    for (int joint = 0; joint < blocks.jointRows.size(); joint++) {
      if (capacity(joint) < 0) {
        overdrawn.add(joint);
      }
    }
    int commodities = blocks.list.size() + (overdrawn.size() > 0 ? 1 : 0);
    builder = FlowProblem.indexedBuilder(network.nodes.size(), commodities);
  }

  /** Aligns the blocks, which keep their numbers in the shared network, and builds the problem. */
  static FlowProblem of(ReducedProgram reduced, RowShapes shapes, Blocks blocks) {
    return new Assembly(reduced, shapes, blocks).build();
  }

  private FlowProblem build() {
    for (int joint = 0; joint < blocks.jointRows.size(); joint++) {
      builder.addJointCapacity(Math.max(0, capacity(joint)));
    }
    for (int arc = 0; arc < network.tail.size(); arc++) {
      builder.addArc(network.tail.get(arc), network.head.get(arc), network.joint.get(arc));
    }
    for (int commodity = 0; commodity < blocks.list.size(); commodity++) {
      Block block = blocks.list.get(commodity);
      addSupplies(commodity, block);
      for (int arc = 0; arc < block.arcCount(); arc++) {
        addVariable(commodity, block, arc);
      }
    }
    addOverdrafts();
    int[] nodeRows = new int[network.nodes.size()];
    for (int node = 0; node < nodeRows.length; node++) {
      nodeRows[node] = network.nodes.get(node).row;
    }
    NameTable rows = reduced.program.rows().names();
    return builder
        .constantCost(reduced.constant())
        .nodeNames(new RowNames(rows, nodeRows))
        .jointCapacityNames(new RowNames(rows, blocks.jointRows.toArray()))
        .arcNames(new ArcNames(rows, reduced.program.columns().names(), network.source.toArray()))
        .build();
  }

  private double capacity(int joint) {
    return shapes.capacity[blocks.jointRows.get(joint)];
  }

  private void addSupplies(int commodity, Block block) {
    double total = 0;
    for (int node = 0; node < block.nodeCount(); node++) {
      int row = block.nodeRow[node];
      double supply =
          row == Block.ROOT ? -total : blocks.rightSide(row) / blocks.divisor(block, row);
      total += supply;
      // Every other node is touched by an arc, which gives it its balance.
      if (supply != 0 || block.nodeCount() == 1) {
        builder.addSupply(commodity, block.sharedNode[node], supply);
      }
    }
  }

  private void addVariable(int commodity, Block block, int arc) {
    int column = block.source[arc];
    if (column < 0) {
      int row = ~column;
      double room = reduced.rowUpper[row] - reduced.rowLower[row];
      builder.addVariable(
          commodity, block.sharedArc[arc], 0, room / Math.abs(blocks.divisor(block, row)));
      return;
    }
    builder.addVariable(
        commodity,
        block.sharedArc[arc],
        reduced.cost(column) + 0.0,
        reduced.quadratic(column) + 0.0,
        reduced.lower(column) + 0.0,
        reduced.upper(column),
        block.joint[arc] < 0 ? 1 : weight(column, blocks.jointRows.get(block.joint[arc])));
  }

  private double weight(int column, int row) {
    int slot = SLOTS * column;
    while (reduced.slotRow[slot] != row) {
      slot++;
    }
    return Math.abs(reduced.coefficient(slot));
  }

  /** A capacity cannot be negative. One that is becomes zero, less a fixed load on a loop. */
  private void addOverdrafts() {
    for (int index = 0; index < overdrawn.size(); index++) {
      int joint = overdrawn.get(index);
      double load = -capacity(joint);
      builder.addVariable(blocks.list.size(), builder.addArc(0, 0, joint), 0, 0, load, load, 1);
      network.source.add(~blocks.jointRows.get(joint));
    }
  }

  /** Made-up names are long and hold spaces, which no name in an MPS file can do at once. */
  private static final class RowNames implements IntFunction<String> {
    private final NameTable names;
    private final int[] rows;

    RowNames(NameTable names, int[] rows) {
      this.names = names;
      this.rows = rows;
    }

    @Override
    public String apply(int index) {
      return rows[index] == Block.ROOT ? "root node " + (index + 1) : names.name(rows[index]);
    }
  }

  private static final class ArcNames implements IntFunction<String> {
    private final NameTable rows;
    private final NameTable columns;
    private final int[] sources;

    ArcNames(NameTable rows, NameTable columns, int[] sources) {
      this.rows = rows;
      this.columns = columns;
      this.sources = sources;
    }

    @Override
    public String apply(int arc) {
      return sources[arc] < 0 ? "slack of " + rows.name(~sources[arc]) : columns.name(sources[arc]);
    }
  }
}
