package org.sluice.io.routing;

import static org.sluice.io.table.Header.ABSENT;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sluice.flow.Network;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Quotes;

/** The network that {@code arcs.csv} states. Nodes are numbered in order of first mention. */
final class ArcTable {
  /** Follows an undirected link's id in the name of its arc from head to tail. */
  private static final String REVERSE = " reversed";

  private record Link(
      String id, int tail, int head, double cost, double capacity, boolean undirected) {}

  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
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
      var link =
          new Link(
              arcIds.read(row, id),
              mention(row, tail),
              mention(row, head),
              cost == ABSENT ? 0 : row.amount(cost),
              row.limit(capacity),
              row.flag(undirected, false) || !row.flag(directed, true));
      links.add(link);
      if (link.undirected) {
        arcIds.add(row, link.id + REVERSE);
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
        "undirected", "direct", "oneway", "twoway", "bothway", "duplex", "revers");
    int foreign = header.preferred("commodity", "product", "lower", "lower_bound", "min_flow");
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
    Integer node = nodes.get(name);
    if (node != null) {
      return node;
    }
    String other = spellings.putIfAbsent(folded(name), name);
    if (other != null) {
      throw row.invalid(
          cell, "spelled as " + Quotes.of(other) + " above, or differ in more than case or form");
    }
    nodes.put(name, nodes.size());
    return nodes.size() - 1;
  }

  /**
   * A node's name without its letter case and Unicode form, doubled blanks, a stop at its end, or
   * the fraction that a data frame gives a whole number.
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
    boolean isWhole = plain.endsWith(".0") && plain.matches("\\d+\\.0");
    int surplus =
        isWhole ? 2 : plain.length() > 1 && (plain.endsWith(".") || plain.endsWith(",")) ? 1 : 0;
    return plain.substring(0, plain.length() - surplus);
  }

  /** The node that a cell of another table names. */
  int node(TableCursor row, int cell) throws FileFormatException {
    String name = row.name(cell);
    Integer node = nodes.get(name);
    if (node != null) {
      return node;
    }
    String known = spellings.get(folded(name));
    String hint = known == null ? "" : ", such as " + Quotes.of(known);
    throw row.invalid(cell, "the tail or head of an arc" + hint);
  }

  /** The id of an undirected link stands for both its arcs. */
  Map<String, int[]> arcsById() {
    Map<String, int[]> arcs = new HashMap<>();
    int next = 0;
    for (Link link : links) {
      arcs.put(link.id, link.undirected ? new int[] {next, next + 1} : new int[] {next});
      if (link.undirected) {
        arcs.put(link.id + REVERSE, new int[] {next + 1});
      }
      next += link.undirected ? 2 : 1;
    }
    return arcs;
  }

  /** Starts a problem on this network. A capacity has the id of its row. */
  IndexedRoutingBuilder builder() {
    IndexedRoutingBuilder builder = RoutingProblem.indexedBuilder(nodes.size());
    List<String> capacityNames = new ArrayList<>();
    for (Link link : links) {
      int joint = Network.NONE;
      if (Double.isFinite(link.capacity)) {
        joint = builder.addJointCapacity(link.capacity);
        capacityNames.add(link.id);
      }
      builder.addArc(link.tail, link.head, link.cost, joint);
      if (link.undirected) {
        builder.addArc(link.head, link.tail, link.cost, joint);
      }
    }
    return builder
        .nodeNames(List.copyOf(nodes.keySet())::get)
        .arcNames(arcIds)
        .jointCapacityNames(capacityNames::get);
  }
}
