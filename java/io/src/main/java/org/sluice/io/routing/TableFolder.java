package org.sluice.io.routing;

import static org.sluice.io.table.Header.ABSENT;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.CsvReader;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableFiles;

/** Reads a folder with tables of arcs, demands and perhaps nodes, in which all go by name. */
public final class TableFolder {
  static final String ARCS = "arcs.csv";
  static final String DEMANDS = "demands.csv";
  static final String NODES = "nodes.csv";

  /** What a builder and its problem hold at once for each variable, with room for growth. */
  private static final int BYTES_PER_VARIABLE = 64;

  private TableFolder() {}

  /** Refuses to bring pairs into a node-arc form that the heap can't hold. */
  public static void requireRoom(long variables, Path file, String remedy)
      throws FileFormatException {
    if (variables > Runtime.getRuntime().maxMemory() / BYTES_PER_VARIABLE) {
      throw new FileFormatException(
          file,
          "the node-arc form would have %s variables, too many for this heap; %s"
              .formatted(variables, remedy));
    }
  }

  /** Whether a folder is meant as one of these. */
  public static boolean isOne(Path folder) throws IOException {
    return TableFiles.find(folder, ARCS) != null;
  }

  /** Whether a folder has either table of side constraints. */
  public static boolean isConstrained(Path folder) throws IOException {
    return TableFiles.find(folder, ConstraintTables.CONSTRAINTS) != null
        || TableFiles.find(folder, ConstraintTables.TERMS) != null;
  }

  /** Reads a folder with side constraints. Each demand is a commodity. */
  public static FlowProblem readConstrained(Path folder) throws IOException {
    Path limits = TableFiles.find(folder, ConstraintTables.CONSTRAINTS);
    Path terms = TableFiles.find(folder, ConstraintTables.TERMS);
    if (limits == null || terms == null) {
      throw new FileFormatException(
          folder,
          "side constraints need both %s and %s, but only one is here"
              .formatted(ConstraintTables.CONSTRAINTS, ConstraintTables.TERMS));
    }
    ArcTable network = readArcs(folder);
    RoutingProblem pairs = read(folder, network);
    requireRoom(
        (long) pairs.commodities() * pairs.arcs(),
        folder,
        "have fewer demands, or no side constraints");
    IndexedFlowBuilder builder = new NodeArcForm(pairs).byPair();
    var constraints = new ConstraintTables(builder);
    try (CsvReader table = CsvReader.open(limits)) {
      constraints.readLimits(table);
    }
    try (CsvReader table = CsvReader.open(terms)) {
      constraints.readTerms(table, network.arcsById(), pairs);
    }
    return builder.build();
  }

  public static RoutingProblem read(Path folder) throws IOException {
    return read(folder, readArcs(folder));
  }

  private static ArcTable readArcs(Path folder) throws IOException {
    try (CsvReader table = CsvReader.open(require(folder, ARCS))) {
      return new ArcTable(table);
    }
  }

  private static RoutingProblem read(Path folder, ArcTable network) throws IOException {
    Path demands = require(folder, DEMANDS);
    Path nodes = TableFiles.find(folder, NODES);
    IndexedRoutingBuilder builder = network.builder();
    try (CsvReader table = CsvReader.open(demands)) {
      readDemands(table, network, builder);
    }
    if (nodes != null) {
      try (CsvReader table = CsvReader.open(nodes)) {
        readNodes(table, network, builder);
      }
    }
    return builder.build();
  }

  private static void readDemands(CsvReader row, ArcTable network, IndexedRoutingBuilder builder)
      throws IOException {
    var header = new Header(row);
    int origin = header.required("origin", "from", "source", "from_node");
    int destination = header.required("destination", "to", "target", "sink", "dest", "to_node");
    int demand = header.required("demand", "amount", "volume", "quantity", "flow", "trips");
    int id = header.preferred("commodity", "id", "commodity_id", "demand_id", "name");
    int price = header.optional("unserved_price", "penalty");
    if (price == ABSENT) {
      header.refuseLookalikes("unserved_price", "serve", "price", "penal", "cost");
    }
    var ids = new Ids("commodity");
    while (row.next()) {
      ids.read(row, id);
      builder.addCommodity(
          network.node(row, origin),
          network.node(row, destination),
          row.amount(demand),
          row.limit(price));
    }
    builder.commodityNames(ids);
  }

  private static void readNodes(CsvReader row, ArcTable network, IndexedRoutingBuilder builder)
      throws IOException {
    var header = new Header(row);
    int name = header.preferred("node", "id", "node_id", "name");
    if (name == ABSENT) {
      name = header.required("node", "id", "node_id", "name");
    }
    int through = header.required("through", "pass_through", "transit");
    var ids = new Ids("node");
    while (row.next()) {
      ids.read(row, name);
      // A node that no arc has is harmless, unless it is a misspelling of one that is closed.
      if (!row.flag(through, true)) {
        builder.noThrough(network.node(row, name));
      }
    }
  }

  private static Path require(Path folder, String table) throws IOException {
    Path file = TableFiles.find(folder, table);
    if (file == null) {
      throw new FileFormatException(
          folder,
          "this is a folder with no %s; name a file, or a folder with %s and %s"
              .formatted(table, ARCS, DEMANDS));
    }
    return file;
  }
}
