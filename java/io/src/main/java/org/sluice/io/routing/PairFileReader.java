package org.sluice.io.routing;

import java.io.IOException;
import org.sluice.flow.Network;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.IntList;
import org.sluice.io.network.Sizes;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;

/**
 * Reads the pair file of Larsson and Yuan's instances: {@code nodes arcs commodities}, then {@code
 * tail head cost capacity} for each arc, then {@code origin destination demand} for each commodity.
 * Line ends count as blanks.
 */
public final class PairFileReader {
  private final Lines line;
  private int nextToken;
  private int nodes;
  private int arcs;
  private int commodities;

  private PairFileReader(Lines line) {
    this.line = line;
  }

  /** Whether a file that starts with this line is a pair file, unless its name says otherwise. */
  public static boolean startsWith(Lines line) {
    return Double.isFinite(line.numberOrNaN(0));
  }

  public static RoutingProblem read(Lines line) throws IOException {
    line.next();
    return new PairFileReader(line).readAll();
  }

  private RoutingProblem readAll() throws IOException {
    nodes = count("the number of nodes");
    long headerLine = line.number();
    arcs = count("the number of arcs");
    commodities = count("the number of commodities");
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(nodes);
    IntList limitedArcs = new IntList();
    for (int arc = 0; arc < arcs; arc++) {
      readArc(builder, limitedArcs);
    }
    for (int commodity = 0; commodity < commodities; commodity++) {
      builder.addCommodity(node("the origin"), node("the destination"), amount("the demand"));
    }
    if (hasToken()) {
      throw line.error("found " + line.quoted(nextToken) + " after " + declared());
    }
    Sizes.requireBacked(line.file(), headerLine, "nodes", nodes, 2L * arcs + 2L * commodities);
    return builder
        .jointCapacityNames(joint -> Integer.toString(limitedArcs.get(joint) + 1))
        .build();
  }

  private void readArc(IndexedRoutingBuilder builder, IntList limitedArcs) throws IOException {
    int tail = node("the tail");
    int head = node("the head");
    double cost = amount("the cost");
    double capacity = line.limit(token("the capacity"), "the capacity");
    if (capacity < 0 || Double.isInfinite(capacity)) {
      builder.addArc(tail, head, cost, Network.NONE);
    } else {
      limitedArcs.add(builder.addArc(tail, head, cost, builder.addJointCapacity(capacity)));
    }
  }

  private int count(String what) throws IOException {
    if (!hasToken()) {
      throw line.error("the file ends before " + what + "; it must start: nodes arcs commodities");
    }
    return line.integer(nextToken++, what, 0, Limits.COUNT);
  }

  private int node(String what) throws IOException {
    return line.integer(token(what), what, 1, nodes) - 1;
  }

  private double amount(String what) throws IOException {
    int token = token(what);
    double amount = line.finite(token, what);
    if (amount < 0) {
      throw line.error(what + " is " + line.quoted(token) + ", but must be at least 0");
    }
    return amount;
  }

  private int token(String what) throws IOException {
    if (!hasToken()) {
      throw line.error("the file ends where " + what + " is due, short of " + declared());
    }
    return nextToken++;
  }

  private boolean hasToken() throws IOException {
    if (nextToken < line.count()) {
      return true;
    }
    nextToken = 0;
    return line.next();
  }

  private String declared() {
    return "the " + arcs + " arcs and " + commodities + " commodities that the header declares";
  }
}
