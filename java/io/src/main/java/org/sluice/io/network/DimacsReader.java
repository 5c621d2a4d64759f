package org.sluice.io.network;

import java.io.IOException;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;
import org.sluice.io.text.LongIntMap;

/** Reads DIMACS min-cost flow as one commodity, whose bounds are the arcs' capacities. */
public final class DimacsReader {
  /** The capacity that stands for none, on an arc whose lower bound is not negative. */
  static final int UNLIMITED = -1;

  private final Lines line;
  private final int nodes;
  private final int declaredArcs;
  private final IndexedFlowBuilder builder;
  private final LongIntMap supplied = new LongIntMap();
  private int arcs;

  private DimacsReader(Lines line) throws FileFormatException {
    this.line = line;
    if (!line.is(0, "P")) {
      throw line.error("expected the problem line 'p min NODES ARCS', found " + line.quoted(0));
    }
    line.expect(4, "p min NODES ARCS");
    if (!line.is(1, "MIN")) {
      throw line.error("the problem is " + line.quoted(1) + ", but Sluice reads only 'min'");
    }
    nodes = line.integer(2, "the number of nodes", 0, Limits.COUNT);
    declaredArcs = line.integer(3, "the number of arcs", 0, Limits.COUNT);
    builder = FlowProblem.indexedBuilder(nodes, 1);
  }

  /** Whether a file that starts with this line is DIMACS. */
  public static boolean startsWith(Lines line) {
    return line.firstByte(0) == 'c' || line.is(0, "C") || line.is(0, "P");
  }

  public static FlowProblem read(Lines line) throws IOException {
    if (!nextData(line)) {
      throw line.error("the file ends with no problem line 'p min NODES ARCS'");
    }
    return new DimacsReader(line).readBody();
  }

  private static boolean nextData(Lines line) throws IOException {
    while (line.next()) {
      if (line.firstByte(0) != 'c' && line.firstByte(0) != 'C') {
        return true;
      }
    }
    return false;
  }

  private FlowProblem readBody() throws IOException {
    long problemLine = line.number();
    while (nextData(line)) {
      if (line.is(0, "A")) {
        readArc();
      } else if (line.is(0, "N")) {
        readSupply();
      } else {
        throw line.error(
            "the line starts with " + line.quoted(0) + ", but must start with a, n or c");
      }
    }
    if (arcs < declaredArcs) {
      throw line.error(
          "the file ends after %s of the %s arcs that line %s declares"
              .formatted(arcs, declaredArcs, problemLine));
    }
    Sizes.requireBacked(line.file(), problemLine, "nodes", nodes, 2L * arcs + supplied.size());
    return builder.build();
  }

  private void readSupply() throws FileFormatException {
    line.expect(3, "n NODE SUPPLY");
    int node = line.integer(1, "the node", 1, nodes) - 1;
    if (supplied.put(node, 0) != LongIntMap.ABSENT) {
      throw line.error("node " + (node + 1) + " is given a supply twice");
    }
    builder.addSupply(0, node, line.finite(2, "the supply"));
  }

  private void readArc() throws FileFormatException {
    line.expect(6, "a TAIL HEAD LOWER CAPACITY COST");
    if (arcs++ == declaredArcs) {
      throw line.error("this is one arc more than the " + declaredArcs + " that are declared");
    }
    int tail = line.integer(1, "the tail", 1, nodes) - 1;
    int head = line.integer(2, "the head", 1, nodes) - 1;
    double lower = line.finite(3, "the lower bound");
    double upper = line.limit(4, "the capacity");
    if (upper == UNLIMITED && lower >= 0) {
      upper = Double.POSITIVE_INFINITY;
    } else if (upper < lower) {
      throw line.error(
          "the capacity %s is below the lower bound %s; for no limit write -1"
              .formatted(line.quoted(4), line.quoted(3)));
    }
    int arc = builder.addArc(tail, head, FlowProblem.NONE);
    builder.addVariable(0, arc, line.finite(5, "the cost"), 0, lower, upper, 1);
  }
}
