package org.sluice.io.routing;

import static org.sluice.io.table.Header.ABSENT;

import java.io.IOException;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sluice.flow.Network;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.NameTable;
import org.sluice.io.text.Quotes;
import org.sluice.io.traffic.TrafficInstance;

/** The network that {@code arcs.csv} states. Nodes are numbered in order of first mention. */
final class ArcTable {
  private static final char CURLY_APOSTROPHE = 0x2019;

  private final NameTable nodes = new NameTable();

  /** The {@link #folded} name of each node, under the same number. */
  private final NameTable spellings = new NameTable();

  // By row.
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final DoubleList costs = new DoubleList();
  private final DoubleList capacities = new DoubleList();
  private final BitSet isUndirected = new BitSet();

  private final Ids arcIds = new Ids("arc");

  ArcTable(TableCursor row) throws IOException {
    var header = new Header(row);
    int tail =
        header.required(
            "tail", "from", "source", "src", "origin", "start", "from_node", "from_node_id");
    int head =
        header.required(
            "head", "to", "target", "dst", "destination", "end", "to_node", "to_node_id");
    int id = header.preferred("arc", "id", "arc_id", "link", "link_id", "edge", "edge_id", "name");
    int cost = header.optional("cost", "unit_cost", "cost_per_unit", "weight");
    int capacity = header.optional("capacity", "cap", "limit", "bandwidth");
    int undirected = header.optional("undirected");
    int directed = undirected == ABSENT ? header.optional("directed") : ABSENT;
    refuseDoubts(row, header, cost, capacity);
    while (row.next()) {
      String name = arcIds.read(row, id);
      tails.add(mention(row, tail));
      heads.add(mention(row, head));
      costs.add(cost == ABSENT ? 0 : row.amount(cost));
      capacities.add(row.limit(capacity));
      if (row.flag(undirected, false) || !row.flag(directed, true)) {
        isUndirected.set(tails.size() - 1);
        arcIds.add(row, name + TrafficInstance.REVERSE);
      }
    }
  }

  /** Skipping a column that was meant to be read would solve another problem, unnoticed. */
  private static void refuseDoubts(TableCursor row, Header header, int cost, int capacity)
      throws FileFormatException {
    if (cost == ABSENT && capacity == ABSENT) {
      throw row.error(
          "there is neither a cost nor a capacity column among %s; title at least one so"
              .formatted(Quotes.of(String.join(",", row.columns()))));
    }
    header.refuseLookalikes(
        "undirected",
        "direct",
        "undir",
        "bidir",
        "oneway",
        "twoway",
        "1way",
        "2way",
        "both",
        "symm",
        "duplex",
        "revers");
    if (cost != ABSENT) {
      header.refuseLookalikes("cost", "cost");
    }
    int foreign =
        header.preferred(
            "commodity",
            "product",
            "lower",
            "lower_bound",
            "lower_limit",
            "lb",
            "min",
            "minimum",
            "min_flow",
            "min_capacity");
    if (foreign != ABSENT) {
      throw row.error(
          "arcs have no lower bounds or terms by commodity; use MPS, or put a # before %s to skip it"
              .formatted(Quotes.of(row.columns().get(foreign))));
    }
    if (cost == ABSENT || capacity == ABSENT) {
      header.refuseUnknown(cost == ABSENT ? "cost" : "capacity");
    }
  }

  /** Two spellings of one name would cut the network apart, unnoticed. */
  private int mention(TableCursor row, int cell) throws FileFormatException {
    String name = row.name(cell);
    int node = nodes.find(name);
    if (node != NameTable.NONE) {
      return node;
    }
    if (spellings.add(folded(name)) == NameTable.NONE) {
      String other = nodes.name(spellings.find(folded(name)));
      throw row.invalid(
          cell, "spelled as " + Quotes.of(other) + " above, or differ in more than case or form");
    }
    return nodes.add(name);
  }

  /**
   * A node's name without its letter case and Unicode form, doubled blanks or a stop at its end. A
   * whole number has one spelling.
   */
  static String folded(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > Byte.MAX_VALUE) {
        plain = Normalizer.normalize(plain, Normalizer.Form.NFKC);
        break;
      }
    }
    plain = plain.contains("  ") ? plain.replaceAll(" +", " ") : plain;
    plain = plain.replace(CURLY_APOSTROPHE, '\'');
    double number =
        plain.isEmpty() || !Character.isDigit(plain.charAt(0)) ? Double.NaN : Decimals.parse(plain);
    if (number == (int) number) {
      return Integer.toString((int) number);
    }
    boolean hasStop = plain.length() > 1 && (plain.endsWith(".") || plain.endsWith(","));
    return hasStop ? plain.substring(0, plain.length() - 1) : plain;
  }

  /** The node that a cell of another table names. */
  int node(TableCursor row, int cell) throws FileFormatException {
    String name = row.name(cell);
    int node = nodes.find(name);
    if (node != NameTable.NONE) {
      return node;
    }
    int known = spellings.find(folded(name));
    String hint = known == NameTable.NONE ? "" : ", such as " + Quotes.of(nodes.name(known));
    throw row.invalid(cell, "the tail or head of an arc" + hint);
  }

  /** The id of an undirected link stands for both its arcs. */
  Map<String, int[]> arcsById() {
    Map<String, int[]> arcs = new HashMap<>();
    for (int link = 0, arc = 0; link < tails.size(); link++, arc++) {
      arcs.put(
          arcIds.apply(arc), isUndirected.get(link) ? new int[] {arc, arc + 1} : new int[] {arc});
      if (isUndirected.get(link)) {
        arc++;
        arcs.put(arcIds.apply(arc), new int[] {arc});
      }
    }
    return arcs;
  }

  /** Starts a problem on this network. A capacity has the id of its row. */
  IndexedRoutingBuilder builder() {
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(nodes.size());
    var arcOfCapacity = new IntList();
    for (int link = 0; link < tails.size(); link++) {
      double capacity = capacities.get(link);
      int joint = Double.isFinite(capacity) ? builder.addJointCapacity(capacity) : Network.NONE;
      int arc = builder.addArc(tails.get(link), heads.get(link), costs.get(link), joint);
      if (joint != Network.NONE) {
        arcOfCapacity.add(arc);
      }
      if (isUndirected.get(link)) {
        builder.addArc(heads.get(link), tails.get(link), costs.get(link), joint);
      }
    }
    Ids ids = arcIds;
    return builder
        .nodeNames(nodes::name)
        .arcNames(ids)
        .jointCapacityNames(joint -> ids.apply(arcOfCapacity.get(joint)));
  }
}
